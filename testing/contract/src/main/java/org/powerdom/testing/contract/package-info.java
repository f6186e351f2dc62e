/** The test suite that every solver inherits. */
@NullMarked
package org.powerdom.testing.contract;

import org.jspecify.annotations.NullMarked;

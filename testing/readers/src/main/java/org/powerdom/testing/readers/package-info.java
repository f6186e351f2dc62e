/** What the tests of every file reader share. */
@NullMarked
package org.powerdom.testing.readers;

import org.jspecify.annotations.NullMarked;

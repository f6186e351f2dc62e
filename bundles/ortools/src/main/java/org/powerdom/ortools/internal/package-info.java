/** What passes between this bundle and its engine. */
@NullMarked
package org.powerdom.ortools.internal;

import org.jspecify.annotations.NullMarked;

/** The exact solver: strong regions as the rows of a hitting set. */
@NullMarked
package org.powerdom.solvers.exact;

import org.jspecify.annotations.NullMarked;

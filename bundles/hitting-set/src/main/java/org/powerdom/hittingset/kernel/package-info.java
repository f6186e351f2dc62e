/** Reductions that shrink a hitting set and keep its optimum, one to a file. */
@NullMarked
package org.powerdom.hittingset.kernel;

import org.jspecify.annotations.NullMarked;

/** The greedy algorithm, followed by the removal of needless sensors. */
@NullMarked
package org.powerdom.solvers.cleanup;

import org.jspecify.annotations.NullMarked;

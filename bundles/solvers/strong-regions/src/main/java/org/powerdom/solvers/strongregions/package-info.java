/** The paper's Algorithm 1, on a given or a greedy tree decomposition. */
@NullMarked
package org.powerdom.solvers.strongregions;

import org.jspecify.annotations.NullMarked;

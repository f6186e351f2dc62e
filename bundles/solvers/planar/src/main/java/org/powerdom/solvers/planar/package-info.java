/** The paper's Algorithm 1, on the decomposition of a planar network. */
@NullMarked
package org.powerdom.solvers.planar;

import org.jspecify.annotations.NullMarked;

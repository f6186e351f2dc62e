/** The variant of the paper's Algorithm 1 that is optimal on forests. */
@NullMarked
package org.powerdom.solvers.tree;

import org.jspecify.annotations.NullMarked;

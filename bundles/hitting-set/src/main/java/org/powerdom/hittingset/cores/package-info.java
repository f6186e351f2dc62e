/** Proofs in plain Java: core-guided search on a small clause-learning solver. */
@NullMarked
package org.powerdom.hittingset.cores;

import org.jspecify.annotations.NullMarked;

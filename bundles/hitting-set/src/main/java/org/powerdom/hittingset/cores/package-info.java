/** The plain Java back end: core-guided search on a small clause-learning solver. */
@NullMarked
package org.powerdom.hittingset.cores;

import org.jspecify.annotations.NullMarked;

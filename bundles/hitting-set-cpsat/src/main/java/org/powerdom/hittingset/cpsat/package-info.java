/** The hitting-set back end on CP-SAT. */
@NullMarked
package org.powerdom.hittingset.cpsat;

import org.jspecify.annotations.NullMarked;

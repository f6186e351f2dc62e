/** The textbook integer program, as a cross-check that shares no idea with the exact solver. */
@NullMarked
package org.powerdom.solvers.ilp;

import org.jspecify.annotations.NullMarked;

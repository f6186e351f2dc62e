/** Chooses a solver, runs it within limits, and checks its answer. */
@NullMarked
package org.powerdom.solving.internal;

import org.jspecify.annotations.NullMarked;

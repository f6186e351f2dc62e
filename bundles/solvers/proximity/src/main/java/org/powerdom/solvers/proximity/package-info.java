/** The greedy algorithm that keeps the observed nodes connected. */
@NullMarked
package org.powerdom.solvers.proximity;

import org.jspecify.annotations.NullMarked;

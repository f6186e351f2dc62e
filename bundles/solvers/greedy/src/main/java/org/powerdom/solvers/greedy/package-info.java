/** The greedy algorithm: always the site that newly observes the most. */
@NullMarked
package org.powerdom.solvers.greedy;

import org.jspecify.annotations.NullMarked;

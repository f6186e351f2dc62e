/** The n / log n approximation, which takes whole parts of a partition. */
@NullMarked
package org.powerdom.solvers.partition;

import org.jspecify.annotations.NullMarked;

/** Counts what each technique does and costs. */
@NullMarked
package org.powerdom.hittingset.counters;

import org.jspecify.annotations.NullMarked;

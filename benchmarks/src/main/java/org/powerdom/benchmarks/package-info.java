/** Measures time and memory, always as a ratio within one run. */
@NullMarked
package org.powerdom.benchmarks;

import org.jspecify.annotations.NullMarked;

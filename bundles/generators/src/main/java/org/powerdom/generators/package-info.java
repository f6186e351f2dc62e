/**
 * The paper's families of graphs, seeded random families, and the reductions to power domination.
 */
@NullMarked
package org.powerdom.generators;

import org.jspecify.annotations.NullMarked;

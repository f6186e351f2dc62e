/** Reads GraphML, PACE graphs and edge lists. */
@NullMarked
package org.powerdom.formats.graphs;

import org.jspecify.annotations.NullMarked;

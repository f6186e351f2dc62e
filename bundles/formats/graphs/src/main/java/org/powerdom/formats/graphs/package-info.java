/** Reads and writes the formats of graph tools, from edge lists to GraphML. */
@NullMarked
package org.powerdom.formats.graphs;

import org.jspecify.annotations.NullMarked;

/** Reads and writes the formats of graph tools, from edge lists to GraphML. */
@Capability(namespace = "powerdom.readers", name = "graphs")
@NullMarked
package org.powerdom.formats.graphs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;

package org.powerdom.formats.graphs;

import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.spi.NetworkReader;

/** The upper triangle of an undirected graph's adjacency matrix, six bits to a character. */
@Component(service = {NetworkReader.class, NetworkWriter.class})
public final class Graph6Format extends NautyFormat {
  /** Reads and writes graph6. */
  public Graph6Format() {
    super("graph6", "g6");
  }
}

package org.powerdom.formats.graphs;

import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.spi.NetworkReader;

/** A directed graph's adjacency matrix, six bits to a character, after an ampersand. */
@Component(service = {NetworkReader.class, NetworkWriter.class})
public final class Digraph6Format extends NautyFormat {
  /** Reads and writes digraph6. */
  public Digraph6Format() {
    super("digraph6", "d6");
  }
}

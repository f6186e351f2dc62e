package org.powerdom.formats.graphs;

import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.spi.NetworkReader;

/** The edges of an undirected graph, six bits to a character, after a colon. */
@Component(service = {NetworkReader.class, NetworkWriter.class})
public final class Sparse6Format extends NautyFormat {
  /** Reads and writes sparse6. */
  public Sparse6Format() {
    super("sparse6", "s6");
  }
}

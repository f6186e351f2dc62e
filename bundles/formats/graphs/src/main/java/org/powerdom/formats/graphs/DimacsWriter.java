package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.writing.Detail;
import org.powerdom.model.Network;

/** DIMACS: a coloring instance, or if directed, a shortest-path instance with unit lengths. */
@Component
public final class DimacsWriter implements NetworkWriter {
  @Override
  public String format() {
    return "dimacs";
  }

  @Override
  public List<String> extensions() {
    return List.of("col", "clq", "dimacs");
  }

  @Override
  public Document render(Network network, String extension) {
    return new Document(Numbering.losses(network, Detail.DIRECTION), out -> write(network, out));
  }

  private static void write(Network network, Writer out) throws IOException {
    boolean arcs = network.directed();
    out.write(
        (arcs ? "p sp " : "p edge ") + network.nodeCount() + " " + network.edgeCount() + "\n");
    Numbering.writeNames(network, "c", out);
    Numbering.writeEdges(network, arcs ? "a " : "e ", arcs ? " 1\n" : "\n", out);
  }
}

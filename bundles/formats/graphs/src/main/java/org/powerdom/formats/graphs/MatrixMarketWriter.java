package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.writing.Detail;
import org.powerdom.model.Network;

/** The pattern of the adjacency matrix. Of a symmetric one the format wants the lower triangle. */
@Component
public final class MatrixMarketWriter implements NetworkWriter {
  @Override
  public String format() {
    return "matrix-market";
  }

  @Override
  public List<String> extensions() {
    return List.of("mtx", "mm");
  }

  @Override
  public Document render(Network network, String extension) {
    return new Document(Numbering.losses(network, Detail.DIRECTION), out -> write(network, out));
  }

  private static void write(Network network, Writer out) throws IOException {
    String symmetry = network.directed() ? "general" : "symmetric";
    out.write("%%MatrixMarket matrix coordinate pattern " + symmetry + "\n");
    Numbering.writeNames(network, "%", out);
    out.write(network.nodeCount() + " " + network.nodeCount() + " " + network.edgeCount() + "\n");
    if (network.directed()) {
      Numbering.writeEdges(network, "", "\n", out);
    } else {
      EdgeSink.feed(network, (from, to) -> out.write((to + 1) + " " + (from + 1) + "\n"));
    }
  }
}

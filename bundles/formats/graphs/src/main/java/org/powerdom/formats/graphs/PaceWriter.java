package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.model.Network;

/** PACE {@code .gr}. Nodes are numbered in order, and a comment gives each name that differs. */
@Component
public final class PaceWriter implements NetworkWriter {
  @Override
  public String format() {
    return "pace";
  }

  @Override
  public List<String> extensions() {
    return List.of("gr");
  }

  @Override
  public Document render(Network network, String extension) {
    return new Document(Numbering.losses(network), out -> write(network, out));
  }

  private static void write(Network network, Writer out) throws IOException {
    out.write("p tw " + network.nodeCount() + " " + network.edgeCount() + "\n");
    Numbering.writeNames(network, "c", out);
    Numbering.writeEdges(network, "", "\n", out);
  }
}

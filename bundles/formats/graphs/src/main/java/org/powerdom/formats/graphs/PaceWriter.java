package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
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
    List<String> losses = Losses.ofBareGraph(network);
    int[] renamed =
        IntStream.range(0, network.nodeCount())
            .filter(node -> !network.name(node).equals(Integer.toString(node + 1)))
            .toArray();
    if (renamed.length > 0) {
      losses.add("the names (nodes are numbered from 1, and comments give the names)");
    }
    return new Document(losses, out -> write(network, renamed, out));
  }

  private static void write(Network network, int[] renamed, Writer out) throws IOException {
    out.write("p tw " + network.nodeCount() + " " + network.edgeCount() + "\n");
    for (int node : renamed) {
      String name = network.name(node).replaceAll("\\p{Cc}", "?");
      out.write("c node " + (node + 1) + " is " + name + "\n");
    }
    for (int from = 0; from < network.nodeCount(); from++) {
      for (int to : network.out().neighbors(from)) {
        if (network.directed() || from < to) {
          out.write((from + 1) + " " + (to + 1) + "\n");
        }
      }
    }
  }
}

package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.cells.Cells;
import org.powerdom.model.Network;

/** DOT with every name in quotes, so that none is taken for a keyword or for markup. */
@Component
public final class DotWriter implements NetworkWriter {
  @Override
  public String format() {
    return "dot";
  }

  @Override
  public List<String> extensions() {
    return List.of("dot", "gv");
  }

  @Override
  public Document render(Network network, String extension) {
    for (String name : network.names()) {
      // DOT keeps backslashes in pairs, and an odd one would escape the quote after it.
      if ((name + '"').replace("\\\\", "").contains("\\\"")) {
        throw new IllegalArgumentException(
            "DOT cannot hold the name " + Cells.quote(name) + ", so use GraphML");
      }
    }
    return new Document(List.of(), out -> write(network, out));
  }

  private static void write(Network network, Writer out) throws IOException {
    List<String> ids = network.names().stream().map(DotWriter::quoted).toList();
    out.write(network.directed() ? "digraph {\n" : "graph {\n");
    for (int node = 0; node < ids.size(); node++) {
      out.write("  " + ids.get(node) + attributes(network, node) + ";\n");
    }
    String arrow = network.directed() ? " -> " : " -- ";
    EdgeSink.feed(
        network,
        (from, to) -> {
          int circuits = network.circuits(from, to);
          String count = circuits > 1 ? " [circuits=" + circuits + "]" : "";
          out.write("  " + ids.get(from) + arrow + ids.get(to) + count + ";\n");
        });
    out.write("}\n");
  }

  private static String attributes(Network network, int node) {
    List<String> all = new ArrayList<>();
    network.label(node).ifPresent(label -> all.add("label=" + quoted(label.replace("\\", "\\\\"))));
    network.position(node).ifPresent(at -> all.add("pos=\"" + at.x() + "," + at.y() + "\""));
    network.zeroInjection().ifPresent(zero -> all.add("zero_injection=" + zero.contains(node)));
    if (network.forbidden().contains(node)) {
      all.add("forbidden=true");
    }
    return all.isEmpty() ? "" : " [" + String.join(", ", all) + "]";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }
}

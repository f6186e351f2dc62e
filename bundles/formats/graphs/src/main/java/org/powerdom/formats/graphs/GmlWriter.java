package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.model.Network;

/** GML in plain ASCII, as NetworkX wants it: serial numbers for ids, and the names in labels. */
@Component
public final class GmlWriter implements NetworkWriter {
  @Override
  public String format() {
    return "gml";
  }

  @Override
  public List<String> extensions() {
    return List.of("gml");
  }

  @Override
  public Document render(Network network, String extension) {
    return new Document(List.of(), out -> write(network, out));
  }

  private static void write(Network network, Writer out) throws IOException {
    out.write("graph [\n  directed " + (network.directed() ? 1 : 0) + "\n");
    for (int node = 0; node < network.nodeCount(); node++) {
      out.write("  node [ id " + node + fields(network, node) + " ]\n");
    }
    EdgeSink.feed(
        network,
        (from, to) -> {
          int circuits = network.circuits(from, to);
          String count = circuits > 1 ? " circuits " + circuits : "";
          out.write("  edge [ source " + from + " target " + to + count + " ]\n");
        });
    out.write("]\n");
  }

  private static String fields(Network network, int node) {
    return " label "
        + quoted(network.name(node))
        + network.label(node).map(label -> " caption " + quoted(label)).orElse("")
        + network
            .position(node)
            .map(at -> " graphics [ x " + at.x() + " y " + at.y() + " ]")
            .orElse("")
        + network
            .zeroInjection()
            .map(zero -> " zero_injection " + (zero.contains(node) ? 1 : 0))
            .orElse("")
        + (network.forbidden().contains(node) ? " forbidden 1" : "");
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      boolean plain = c >= ' ' && c <= '~' && "\"&\\".indexOf(c) < 0;
      quoted.append(plain ? Character.toString(c) : "&#" + c + ";");
    }
    return quoted.append('"').toString();
  }
}

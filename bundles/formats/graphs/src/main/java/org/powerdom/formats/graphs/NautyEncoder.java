package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.powerdom.formats.Document;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.writing.Detail;
import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;

/** Writes a network as one line of graph6, sparse6 or digraph6. */
final class NautyEncoder {
  private static final int MOST_IN_ONE_CHARACTER = 62;
  private static final int MOST_IN_THREE_CHARACTERS = 258_047;

  private final Writer out;
  private int bits;
  private int held;

  private NautyEncoder(Writer out) {
    this.out = out;
  }

  static Document render(Network network, String format) {
    boolean directed = format.equals("digraph6");
    boolean sparse = format.equals("sparse6");
    if (network.directed() && !directed) {
      throw new IllegalArgumentException(format + " has no directed edges; use digraph6 (.d6)");
    }
    long nodes = network.nodeCount();
    if (!sparse && nodes * nodes / (directed ? 6 : 12) > Limits.UNPACKED_BYTES.most()) {
      throw new IllegalArgumentException(
          "the matrix of " + nodes + " nodes is too large to read back; use .s6 or .graphml");
    }
    List<String> losses = Detail.losses(network, Detail.DIRECTION);
    if (directed && !network.directed()) {
      losses.add("that it is undirected (each edge becomes two arcs)");
    }
    if (IntStream.range(0, (int) nodes).anyMatch(v -> !network.name(v).equals("" + v))) {
      losses.add("the names (nodes are numbered from 0)");
    }
    return new Document(losses, out -> new NautyEncoder(out).write(network, sparse, directed));
  }

  private void write(Network network, boolean sparse, boolean directed) throws IOException {
    int nodes = network.nodeCount();
    out.write(sparse ? ":" : directed ? "&" : "");
    int tildes = nodes <= MOST_IN_ONE_CHARACTER ? 0 : nodes <= MOST_IN_THREE_CHARACTERS ? 1 : 2;
    out.write("~".repeat(tildes));
    put(nodes, Math.max(6, 18 * tildes));
    if (sparse) {
      writeEdges(network.out(), nodes);
    } else {
      writeMatrix(network.out(), nodes, directed);
    }
    out.write('\n');
  }

  private void writeMatrix(Adjacency edges, int nodes, boolean directed) throws IOException {
    for (int from = 0; from < nodes; from++) {
      int arc = edges.start(from);
      for (int to = 0; to < (directed ? nodes : from); to++) {
        int joined = arc < edges.end(from) && edges.target(arc) == to ? 1 : 0;
        put(joined, 1);
        arc += joined;
      }
    }
    put(0, (6 - held) % 6);
  }

  private void writeEdges(Adjacency edges, int nodes) throws IOException {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(nodes - 1);
    int current = 0;
    for (int node = 0; node < nodes; node++) {
      for (int arc = edges.start(node); arc < edges.end(node) && edges.target(arc) < node; arc++) {
        if (node > current + 1) {
          put(1, 1);
          put(node, width);
          current = node;
        }
        put(node - current, 1);
        put(edges.target(arc), width);
        current = node;
      }
    }
    // Here a padding of ones would read as a loop at the last node.
    if (held > 0 && 6 - held > width && nodes == 1 << width && current == nodes - 2) {
      put(0, 1);
    }
    put(-1, (6 - held) % 6);
  }

  private void put(long value, int width) throws IOException {
    for (int bit = width - 1; bit >= 0; bit--) {
      bits = (bits << 1) | (int) ((value >>> bit) & 1);
      if (++held == 6) {
        out.write('?' + bits);
        bits = 0;
        held = 0;
      }
    }
  }
}

package org.powerdom.formats.graphs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.powerdom.formats.writing.Detail;
import org.powerdom.model.Network;

/** What the formats that number their nodes from one have in common when written. */
final class Numbering {
  private Numbering() {}

  /** What such a format loses, if it keeps these details. */
  static List<String> losses(Network network, Detail... kept) {
    List<String> losses = Detail.losses(network, kept);
    if (IntStream.range(0, network.nodeCount()).anyMatch(node -> isRenamed(network, node))) {
      losses.add("the names (nodes are numbered from 1, and comments give the names)");
    }
    return losses;
  }

  /** Writes a comment for each node whose name is not its number. */
  static void writeNames(Network network, String commentSign, Writer out) throws IOException {
    for (int node = 0; node < network.nodeCount(); node++) {
      if (isRenamed(network, node)) {
        String name = network.name(node).replaceAll("\\p{Cc}", "?");
        out.write(commentSign + " node " + (node + 1) + " is " + name + "\n");
      }
    }
  }

  /** Writes each edge once, from its lower end, with this text around the two numbers. */
  static void writeEdges(Network network, String before, String after, Writer out)
      throws IOException {
    EdgeSink.feed(network, (from, to) -> out.write(before + (from + 1) + " " + (to + 1) + after));
  }

  private static boolean isRenamed(Network network, int node) {
    return !network.name(node).equals(Integer.toString(node + 1));
  }
}

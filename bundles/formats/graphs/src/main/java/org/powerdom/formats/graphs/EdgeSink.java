package org.powerdom.formats.graphs;

import java.io.IOException;
import org.powerdom.model.Network;

/** Something that writes edges. */
@FunctionalInterface
interface EdgeSink {
  void write(int from, int to) throws IOException;

  /** Gives each arc, or each undirected edge once with its lower end first. */
  static void feed(Network network, EdgeSink sink) throws IOException {
    for (int from = 0; from < network.nodeCount(); from++) {
      for (int to : network.out().neighbors(from)) {
        if (network.directed() || from < to) {
          sink.write(from, to);
        }
      }
    }
  }
}

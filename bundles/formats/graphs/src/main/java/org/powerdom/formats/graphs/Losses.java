package org.powerdom.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import org.powerdom.model.Network;

/** What is lost of a network in a format that has only nodes and edges. */
final class Losses {
  private Losses() {}

  /** A fresh list, with a phrase for each loss. */
  static List<String> ofBareGraph(Network network) {
    List<String> losses = new ArrayList<>();
    if (network.directed()) {
      losses.add("the direction (read it back with --directed)");
    }
    if (network.zeroInjection().isPresent()) {
      losses.add("which nodes are zero-injection");
    }
    if (!network.forbidden().isEmpty()) {
      losses.add("which nodes are forbidden");
    }
    if (hasParallelCircuits(network)) {
      losses.add("the numbers of parallel circuits");
    }
    return losses;
  }

  static boolean hasParallelCircuits(Network network) {
    for (int from = 0; from < network.nodeCount(); from++) {
      for (int to : network.out().neighbors(from)) {
        if (network.circuits(from, to) > 1) {
          return true;
        }
      }
    }
    return false;
  }
}

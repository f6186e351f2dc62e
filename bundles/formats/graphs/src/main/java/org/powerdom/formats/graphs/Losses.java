package org.powerdom.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.powerdom.model.Network;

/** What is lost of a network in a format that has only nodes and edges. */
final class Losses {
  private Losses() {}

  /** A fresh list, with a phrase for each loss. */
  static List<String> ofBareGraph(Network network) {
    List<String> losses = ofAttributes(network);
    if (network.directed()) {
      losses.add(0, "the direction (read it back with --directed)");
    }
    return losses;
  }

  /** The same for a format that keeps the direction. */
  static List<String> ofAttributes(Network network) {
    List<String> losses = new ArrayList<>();
    if (network.zeroInjection().isPresent()) {
      losses.add("which nodes are zero-injection");
    }
    if (!network.forbidden().isEmpty()) {
      losses.add("which nodes are forbidden");
    }
    if (hasParallelCircuits(network)) {
      losses.add("the numbers of parallel circuits");
    }
    if (hasLabels(network)) {
      losses.add("the labels");
    }
    if (hasPositions(network)) {
      losses.add("the coordinates");
    }
    return losses;
  }

  static boolean hasLabels(Network network) {
    return IntStream.range(0, network.nodeCount()).anyMatch(v -> network.label(v).isPresent());
  }

  static boolean hasPositions(Network network) {
    return IntStream.range(0, network.nodeCount()).anyMatch(v -> network.position(v).isPresent());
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

package org.powerdom.formats.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.powerdom.model.Network;

/** What a network may have besides its nodes and edges, and a format may lose. */
public enum Detail {
  DIRECTION("the direction (read it back with --directed)"),
  ZERO_INJECTION("which nodes are zero-injection"),
  FORBIDDEN("which nodes are forbidden"),
  CIRCUITS("the numbers of parallel circuits"),
  LABELS("the labels"),
  POSITIONS("the coordinates");

  private final String phrase;

  Detail(String phrase) {
    this.phrase = phrase;
  }

  /** A fresh list, with a phrase for each detail that the network has and that is not kept. */
  public static List<String> losses(Network network, Detail... kept) {
    List<String> losses = new ArrayList<>();
    for (Detail detail : values()) {
      if (!List.of(kept).contains(detail) && detail.isIn(network)) {
        losses.add(detail.phrase);
      }
    }
    return losses;
  }

  /** Whether the network has this detail anywhere. */
  public boolean isIn(Network network) {
    IntStream nodes = IntStream.range(0, network.nodeCount());
    return switch (this) {
      case DIRECTION -> network.directed();
      case ZERO_INJECTION -> network.zeroInjection().isPresent();
      case FORBIDDEN -> !network.forbidden().isEmpty();
      case CIRCUITS -> nodes.anyMatch(node -> hasParallelCircuits(network, node));
      case LABELS -> nodes.anyMatch(node -> network.label(node).isPresent());
      case POSITIONS -> nodes.anyMatch(node -> network.position(node).isPresent());
    };
  }

  private static boolean hasParallelCircuits(Network network, int from) {
    for (int to : network.out().neighbors(from)) {
      if (network.circuits(from, to) > 1) {
        return true;
      }
    }
    return false;
  }
}

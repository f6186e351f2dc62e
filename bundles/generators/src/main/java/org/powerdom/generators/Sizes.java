package org.powerdom.generators;

import org.powerdom.formats.spi.Limits;
import org.powerdom.model.NetworkBuilder;

/** Holds a network to the limits of a file before any of it is built. */
final class Sizes {
  private Sizes() {}

  static void requireAtLeast(int least, int value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
    }
  }

  /** The counts are doubles, so that no product of arguments can overflow. */
  static void requireRoom(double nodes, double edges) {
    if (nodes > Limits.NODES.most()) {
      throw new IllegalArgumentException(Limits.NODES.exceeded());
    }
    if (edges > Limits.EDGES.most()) {
      throw new IllegalArgumentException(Limits.EDGES.exceeded());
    }
  }

  /**
   * A builder with nodes named from 1 up, as every format can hold them, and room for the edges.
   */
  static NetworkBuilder numbered(double nodes, double edges) {
    requireRoom(nodes, edges);
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 1; node <= nodes; node++) {
      builder.node(Integer.toString(node));
    }
    return builder;
  }
}

package org.powerdom.model;

/** The edges of a network: its neighbor lists in each direction, and the circuits of each arc. */
final class Edges {
  private final boolean directed;
  private final Adjacency out;
  private final Adjacency in;
  private final Adjacency underlying;
  private final int[] circuits;

  /**
   * Takes the first {@code count} records. A record's circuits add up with those of its pair's
   * other records, and a pair has at least one.
   */
  Edges(boolean directed, int nodes, int[] from, int[] to, int[] added, int count) {
    this.directed = directed;
    underlying = Adjacency.of(nodes, from, to, count, true);
    out = directed ? Adjacency.of(nodes, from, to, count, false) : underlying;
    in = directed ? Adjacency.of(nodes, to, from, count, false) : underlying;
    circuits = new int[out.arcCount()];
    for (int i = 0; i < count; i++) {
      if (added[i] > 0) {
        add(from[i], to[i], added[i]);
        if (!directed) {
          add(to[i], from[i], added[i]);
        }
      }
    }
  }

  private void add(int from, int to, int count) {
    int arc = out.arc(from, to);
    circuits[arc] = (int) Math.min(Integer.MAX_VALUE, (long) circuits[arc] + count);
  }

  boolean directed() {
    return directed;
  }

  Adjacency out() {
    return out;
  }

  Adjacency in() {
    return in;
  }

  Adjacency underlying() {
    return underlying;
  }

  int circuits(int from, int to) {
    int arc = out.arc(from, to);
    return arc < 0 ? 0 : Math.max(1, circuits[arc]);
  }
}

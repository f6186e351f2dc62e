package org.powerdom.model;

import java.util.Arrays;

/**
 * Immutable neighbor lists, packed into one array. Each list is ascending, with no repeats and no
 * loops. An arc is a position in the packed array:
 *
 * <pre>{@code
 * for (int arc = out.start(v); arc < out.end(v); arc++) {
 *   int w = out.target(arc);
 * }
 * }</pre>
 */
public final class Adjacency {
  private final int[] starts;
  private final int[] targets;

  private Adjacency(int[] starts, int[] targets) {
    this.starts = starts;
    this.targets = targets;
  }

  /** The lists of the first {@code count} pairs, each taken both ways if {@code symmetric}. */
  static Adjacency of(int nodes, int[] from, int[] to, int count, boolean symmetric) {
    int[] starts = new int[nodes + 1];
    for (int i = 0; i < count; i++) {
      starts[from[i]]++;
      if (symmetric) {
        starts[to[i]]++;
      }
    }
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] += starts[node];
    }
    int[] targets = new int[starts[nodes]];
    for (int i = count - 1; i >= 0; i--) {
      targets[--starts[from[i]]] = to[i];
      if (symmetric) {
        targets[--starts[to[i]]] = from[i];
      }
    }
    int size = 0;
    for (int node = 0; node < nodes; node++) {
      int first = starts[node];
      int end = starts[node + 1];
      Arrays.sort(targets, first, end);
      starts[node] = size;
      for (int arc = first; arc < end; arc++) {
        if (size == starts[node] || targets[size - 1] != targets[arc]) {
          targets[size++] = targets[arc];
        }
      }
    }
    starts[nodes] = size;
    return new Adjacency(starts, size == targets.length ? targets : Arrays.copyOf(targets, size));
  }

  /** The number of nodes. */
  public int nodeCount() {
    return starts.length - 1;
  }

  /** The total length of all lists. */
  public int arcCount() {
    return targets.length;
  }

  /** The first arc of this node. */
  public int start(int node) {
    return starts[node];
  }

  /** One past the last arc of this node. */
  public int end(int node) {
    return starts[node + 1];
  }

  /** The neighbor that this arc leads to. */
  public int target(int arc) {
    return targets[arc];
  }

  /** The length of this node's list. */
  public int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  /** The arc from one node to another, or -1 if there is none. Takes logarithmic time. */
  public int arc(int from, int to) {
    return Math.max(-1, Arrays.binarySearch(targets, starts[from], starts[from + 1], to));
  }

  /** A fresh array of this node's neighbors. */
  public int[] neighbors(int node) {
    return Arrays.copyOfRange(targets, starts[node], starts[node + 1]);
  }
}

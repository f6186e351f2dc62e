package org.powerdom.model;

import java.util.Arrays;

/** The connected components of a network's underlying undirected graph, found in linear time. */
public final class Islands {
  private final int[] islands;
  private final int count;

  /** Finds the islands, and numbers them from zero in the order of their first nodes. */
  public Islands(Network network) {
    Adjacency neighbors = network.underlying();
    islands = new int[network.nodeCount()];
    Arrays.fill(islands, -1);
    int[] stack = new int[islands.length];
    int found = 0;
    for (int root = 0; root < islands.length; root++) {
      if (islands[root] >= 0) {
        continue;
      }
      int height = 0;
      stack[height++] = root;
      islands[root] = found;
      while (height > 0) {
        int node = stack[--height];
        for (int arc = neighbors.start(node); arc < neighbors.end(node); arc++) {
          int next = neighbors.target(arc);
          if (islands[next] < 0) {
            islands[next] = found;
            stack[height++] = next;
          }
        }
      }
      found++;
    }
    count = found;
  }

  /** The number of islands. An isolated node is one. */
  public int count() {
    return count;
  }

  /** The island of a node. */
  public int of(int node) {
    return islands[node];
  }
}

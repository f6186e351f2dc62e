package org.powerdom.formats.writing;

import java.util.ArrayList;
import java.util.List;
import org.powerdom.model.Network;

/** A row of a list that declares no nodes: an edge, or with equal ends, a node on its own. */
public record EdgeRow(int from, int to) {
  /**
   * The rows that join a node to earlier ones. Written for each node in turn, they hold every edge
   * once, and the nodes first appear in their own order. For that, a node that no edge can bring in
   * at its turn gets a row to itself.
   */
  public static List<EdgeRow> endingAt(Network network, int node) {
    List<EdgeRow> rows = new ArrayList<>();
    int[] neighbors = network.underlying().neighbors(node);
    // The nearest comes first, as it may be waiting for this node to bring it in.
    for (int i = neighbors.length - 1; i >= 0; i--) {
      int other = neighbors[i];
      if (other < node && network.circuits(other, node) > 0) {
        rows.add(new EdgeRow(other, node));
      }
      if (other < node && network.directed() && network.circuits(node, other) > 0) {
        rows.add(new EdgeRow(node, other));
      }
    }
    boolean leadsToNext = node + 1 < network.nodeCount() && network.circuits(node, node + 1) > 0;
    return rows.isEmpty() && !leadsToNext ? List.of(new EdgeRow(node, node)) : rows;
  }

  /** Whether the row is just a node. */
  public boolean lone() {
    return from == to;
  }
}

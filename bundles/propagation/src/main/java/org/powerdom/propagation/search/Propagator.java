package org.powerdom.propagation.search;

import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;

/**
 * Observation with undo, for solvers. Placing a sensor and undoing it both cost time in proportion
 * to the degrees of the nodes that change. There is no recursion. Not safe for several threads.
 *
 * <p>The observed nodes form a trail, in the order of observation. Its length, {@link
 * #observedCount}, is the mark to which {@link #undoTo} returns.
 */
public final class Propagator {
  private final Adjacency out;
  private final Adjacency in;
  private final boolean[] propagates;
  private final boolean[] observed;
  private final int[] unobservedDegree;

  /** The exclusive or of each node's unobserved out-neighbors, which names the last one left. */
  private final int[] unobservedXor;

  private final int[] trail;
  private int count;

  /** Starts with nothing observed. */
  public Propagator(Network network, Rule rule) {
    int nodes = network.nodeCount();
    out = network.out();
    in = network.in();
    propagates = rule.propagating(network).toMask(nodes);
    observed = new boolean[nodes];
    unobservedDegree = new int[nodes];
    unobservedXor = new int[nodes];
    trail = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      unobservedDegree[node] = out.degree(node);
      for (int arc = out.start(node); arc < out.end(node); arc++) {
        unobservedXor[node] ^= out.target(arc);
      }
    }
  }

  /** Places a sensor and propagates. Returns the number of nodes that this newly observes. */
  public int place(int sensor) {
    int mark = count;
    push(sensor);
    for (int arc = out.start(sensor); arc < out.end(sensor); arc++) {
      push(out.target(arc));
    }
    return propagateFrom(mark);
  }

  /** Takes one node as observed and propagates. Returns the number of nodes newly observed. */
  public int observe(int node) {
    int mark = count;
    push(node);
    return propagateFrom(mark);
  }

  /** Returns to the state after an earlier call, when {@link #observedCount} was {@code mark}. */
  public void undoTo(int mark) {
    while (count > mark) {
      int node = trail[--count];
      observed[node] = false;
      for (int arc = in.start(node), end = in.end(node); arc < end; arc++) {
        int source = in.target(arc);
        unobservedDegree[source]++;
        unobservedXor[source] ^= node;
      }
    }
  }

  private int propagateFrom(int mark) {
    for (int next = mark; next < count; next++) {
      int node = trail[next];
      if (unobservedDegree[node] == 1 && propagates[node]) {
        push(unobservedXor[node]);
      }
      for (int arc = in.start(node), end = in.end(node); arc < end; arc++) {
        int source = in.target(arc);
        unobservedXor[source] ^= node;
        if (--unobservedDegree[source] == 1 && observed[source] && propagates[source]) {
          push(unobservedXor[source]);
        }
      }
    }
    return count - mark;
  }

  private void push(int node) {
    if (!observed[node]) {
      observed[node] = true;
      trail[count++] = node;
    }
  }

  /** Whether this node is observed. */
  public boolean isObserved(int node) {
    return observed[node];
  }

  /** Whether this node propagates under the rule. */
  public boolean propagates(int node) {
    return propagates[node];
  }

  /** Whether every node is observed. */
  public boolean isComplete() {
    return count == trail.length;
  }

  /** The number of observed nodes. */
  public int observedCount() {
    return count;
  }

  /** The node at this position of the trail. */
  public int observedAt(int position) {
    return trail[position];
  }

  /** The number of this node's out-neighbors that are unobserved. */
  public int unobservedDegree(int node) {
    return unobservedDegree[node];
  }

  /** The number of unobserved nodes that a sensor here would measure directly. */
  public int directGain(int node) {
    return unobservedDegree[node] + (observed[node] ? 0 : 1);
  }

  /**
   * Of the allowed sites that measure this node, the one with the most gain; -1 if there is none.
   */
  public int bestSiteFor(int node, boolean[] allowed) {
    int best = allowed[node] ? node : -1;
    for (int arc = in.start(node); arc < in.end(node); arc++) {
      int site = in.target(arc);
      if (allowed[site] && (best < 0 || directGain(site) > directGain(best))) {
        best = site;
      }
    }
    return best;
  }
}

package org.powerdom.propagation;

import java.util.Arrays;
import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;

/**
 * What a placement observes, who observes whom, and in which round. This is the plain closure that
 * checks every answer, so it shares no code with the propagator that the solvers search with.
 *
 * <p>Round 0 is what the sensors measure directly. In each later round, every propagating node that
 * was left with one unobserved out-neighbor observes it. Takes linear time and no recursion.
 *
 * <p>Under the Kirchhoff rule, nodes that are solved together are observed in one round, each by
 * the node whose equation it is matched to. The matching takes O(nm) time at worst.
 */
public final class Observation {
  private static final int NEVER = -1;

  private final int[] observers;
  private final int[] rounds;
  private final int[] order;
  private final int[] inferred;
  private int count;
  private int lastRound;

  private Observation(int nodes) {
    observers = new int[nodes];
    rounds = new int[nodes];
    order = new int[nodes];
    Arrays.fill(observers, NEVER);
    Arrays.fill(rounds, NEVER);
    inferred = observers.clone();
  }

  /**
   * Applies the rule to these sensors until nothing changes. Forbidden sites play no part.
   *
   * @throws IllegalArgumentException if a sensor is on no node of the network, or the rule does not
   *     {@linkplain Rule#requireFit fit} it
   */
  public static Observation of(Network network, Rule rule, NodeSet sensors) {
    requireFit(network, rule, sensors);
    Observation observation = new Observation(network.nodeCount());
    observation.measure(network.out(), sensors);
    if (rule == Rule.KIRCHHOFF) {
      observation.solveEquations(network);
    } else {
      observation.propagate(network, rule.propagating(network).toMask(network.nodeCount()));
    }
    return observation;
  }

  static void requireFit(Network network, Rule rule, NodeSet sensors) {
    rule.requireFit(network);
    int last = sensors.isEmpty() ? -1 : sensors.get(sensors.size() - 1);
    if (last >= network.nodeCount()) {
      throw new IllegalArgumentException(
          "a sensor is on node number " + last + ", which the " + network + " does not have");
    }
  }

  private void measure(Adjacency out, NodeSet sensors) {
    for (int sensor : sensors.toArray()) {
      observe(sensor, sensor, 0);
    }
    for (int sensor : sensors.toArray()) {
      observeOutNeighbors(out, sensor, 0);
    }
  }

  /**
   * Takes the observed nodes in order, which is by round. A node waits for itself and for all but
   * one of its out-neighbors; whichever of these is taken last lets it propagate in the next round.
   */
  private void propagate(Network network, boolean[] propagates) {
    Adjacency out = network.out();
    Adjacency in = network.in();
    boolean[] taken = new boolean[order.length];
    int[] takenNeighbors = new int[order.length];
    for (int next = 0; next < count && count < order.length; next++) {
      int node = order[next];
      taken[node] = true;
      if (propagates[node] && takenNeighbors[node] == out.degree(node) - 1) {
        observeOutNeighbors(out, node, rounds[node] + 1);
      }
      for (int arc = in.start(node); arc < in.end(node); arc++) {
        int source = in.target(arc);
        takenNeighbors[source]++;
        if (taken[source]
            && propagates[source]
            && takenNeighbors[source] == out.degree(source) - 1) {
          observeOutNeighbors(out, source, rounds[node] + 1);
        }
      }
    }
  }

  private void solveEquations(Network network) {
    int nodes = order.length;
    KirchhoffOrder solved =
        new KirchhoffOrder(network, NodeSet.where(nodes, this::isObserved).toMask(nodes));
    for (int node = 0; node < nodes; node++) {
      if (solved.round(node) > 0) {
        observe(node, solved.observer(node), solved.round(node));
      }
    }
  }

  private void observeOutNeighbors(Adjacency out, int observer, int round) {
    for (int arc = out.start(observer); arc < out.end(observer); arc++) {
      observe(out.target(arc), observer, round);
    }
  }

  private void observe(int node, int observer, int round) {
    if (rounds[node] == NEVER) {
      observers[node] = observer;
      rounds[node] = round;
      order[count++] = node;
      lastRound = Math.max(lastRound, round);
      if (round > 0) {
        inferred[observer] = node;
      }
    }
  }

  /** Whether every node is observed. */
  public boolean isComplete() {
    return count == order.length;
  }

  /** The number of observed nodes. */
  public int observedCount() {
    return count;
  }

  /** Whether this node is observed. */
  public boolean isObserved(int node) {
    return rounds[node] != NEVER;
  }

  /** The nodes that stay unobserved. */
  public NodeSet unobserved() {
    return isComplete() ? NodeSet.empty() : NodeSet.where(order.length, node -> !isObserved(node));
  }

  /**
   * Who observes this node: itself if it has a sensor or its own equation gives it, and -1 if it is
   * unobserved.
   */
  public int observer(int node) {
    return observers[node];
  }

  /** The one node that this node observes after round 0, or -1. */
  int inferredBy(int node) {
    return inferred[node];
  }

  /** When this node is observed: 0 if it is measured directly, and -1 if it is unobserved. */
  public int round(int node) {
    return rounds[node];
  }

  /** The number of rounds of propagation, which is the last round in which a node is observed. */
  public int rounds() {
    return lastRound;
  }
}

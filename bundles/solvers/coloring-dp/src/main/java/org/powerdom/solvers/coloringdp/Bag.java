package org.powerdom.solvers.coloringdp;

import java.util.function.IntPredicate;
import org.powerdom.model.Network;

/**
 * The nodes of a bag by slot, and how many of their arcs are handled. That is the same for all
 * states of a table, and tells which of their parts can still matter. Sets of slots are ints.
 */
final class Bag {
  private final Roles roles;
  private final int[] nodes;
  private final int[] handledOut;
  private final int[] handledIn;
  private final int[] handledRelayIn;
  private int members;
  private int decided;

  Bag(Roles roles, int slots) {
    this.roles = roles;
    nodes = new int[slots];
    handledOut = new int[slots];
    handledIn = new int[slots];
    handledRelayIn = new int[slots];
  }

  int node(int slot) {
    return nodes[slot];
  }

  /** The slots in use. */
  int members() {
    return members;
  }

  /** The slots of which the states say whether they are origins. */
  int decided() {
    return decided;
  }

  boolean hasArc(int from, int to) {
    return roles.network().out().arc(nodes[from], nodes[to]) >= 0;
  }

  boolean propagates(int slot) {
    return roles.propagates(nodes[slot]);
  }

  void insert(int slot, int node) {
    members |= 1 << slot;
    nodes[slot] = node;
  }

  void decide(int slot) {
    decided |= 1 << slot;
  }

  void handle(int from, int to) {
    handledOut[from]++;
    handledIn[to]++;
    handledRelayIn[to] += propagates(from) ? 1 : 0;
  }

  void forget(int slot) {
    members &= ~(1 << slot);
    decided &= members;
    handledOut[slot] = 0;
    handledIn[slot] = 0;
    handledRelayIn[slot] = 0;
  }

  /** Adds the arcs that another branch handled for the same nodes. */
  void join(Bag other) {
    decided |= other.decided;
    for (int slot = 0; slot < nodes.length; slot++) {
      handledOut[slot] += other.handledOut[slot];
      handledIn[slot] += other.handledIn[slot];
      handledRelayIn[slot] += other.handledRelayIn[slot];
    }
  }

  /** The slots that can take a sensor. */
  int sites() {
    return where(members, slot -> roles.allowed(nodes[slot]));
  }

  /** The slots that no unhandled arc enters, so that it is too late to observe them. */
  int closed() {
    Network network = roles.network();
    return where(decided, slot -> handledIn[slot] == network.in().degree(nodes[slot]));
  }

  /**
   * The events of {@link Precedence} that an unhandled arc can put in a pair. Another branch that
   * handles all out-arcs of a node drops its propagation and links up at its observation, so that
   * lives too while no out-arc is handled here.
   */
  int liveEvents() {
    Network network = roles.network();
    int awaited = where(decided, slot -> handledRelayIn[slot] < roles.relayInDegree(nodes[slot]));
    int relaying =
        where(
            decided,
            slot -> propagates(slot) && handledOut[slot] < network.out().degree(nodes[slot]));
    return awaited
        | where(relaying, slot -> handledOut[slot] == 0)
        | Precedence.propagations(relaying);
  }

  private int where(int slots, IntPredicate test) {
    int passed = 0;
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      int slot = Integer.numberOfTrailingZeros(rest);
      passed |= test.test(slot) ? 1 << slot : 0;
    }
    return passed;
  }
}

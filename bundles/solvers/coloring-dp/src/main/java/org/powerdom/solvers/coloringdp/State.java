package org.powerdom.solvers.coloringdp;

import static org.powerdom.solvers.coloringdp.Precedence.SLOTS;
import static org.powerdom.solvers.coloringdp.Precedence.events;
import static org.powerdom.solvers.coloringdp.Precedence.propagation;
import static org.powerdom.solvers.coloringdp.Precedence.propagations;

import org.jspecify.annotations.Nullable;

/**
 * All that the rest of the network can tell of a coloring of the arcs handled so far: which nodes
 * of the bag are origins, which are observed (an origin, or entered by a red arc), which are spent
 * (no origin, and left by a red arc), and the {@link Precedence} among them.
 *
 * <p>The observation of a node can get a predecessor until it is observed, and its propagation can
 * get a successor until it is spent. So the events with rows are the observations of unobserved
 * nodes and the propagations of spent ones; paths through the others are already closed. An origin
 * waits for nothing and is in no pair.
 *
 * <p>States are equal if they differ at most in cost and trail. One is changed only while no table
 * holds it.
 */
final class State {
  private static final int SLOT_MASK = (1 << SLOTS) - 1;

  private final Precedence order;
  private long marks;
  private int paid;
  private int trail = Trails.EMPTY;

  /** The state of an empty bag. */
  State(int slots) {
    order = new Precedence(slots);
  }

  State(State other) {
    order = new Precedence(other.order);
    marks = other.marks;
    paid = other.paid;
    trail = other.trail;
  }

  int origins() {
    return (int) marks & SLOT_MASK;
  }

  int observed() {
    return (int) (marks >>> SLOTS) & SLOT_MASK;
  }

  int spent() {
    return (int) (marks >>> (2 * SLOTS));
  }

  /** The three sets of slots in one word. */
  long marks() {
    return marks;
  }

  Precedence order() {
    return order;
  }

  /** The number of forgotten origins. */
  int paid() {
    return paid;
  }

  /** The number of origins, forgotten or in the bag. */
  int cost() {
    return paid + Integer.bitCount(origins());
  }

  /** The forgotten origins, as an entry of {@link Trails}. */
  int trail() {
    return trail;
  }

  void setTrail(int entry) {
    trail = entry;
  }

  /** Decides that a node with no handled arc is an origin. */
  void makeOrigin(int slot) {
    marks |= pack(1 << slot, 1 << slot, 0);
  }

  /** Decides that a propagating node with no handled arc is no origin. */
  void makeRelay(int slot) {
    order.add(slot, 1 << propagation(slot));
  }

  /** Lets an origin observe a node, in place of any other observer. */
  void measure(int slot) {
    marks |= pack(0, 1 << slot, 0);
    order.remove(1 << slot);
  }

  /** Colors red the arc from an unspent node to an unobserved one; false on a cycle. */
  boolean colorRed(int from, int to) {
    int event = propagation(from);
    int later = order.after(to) | 1 << to;
    if ((later >>> event & 1) != 0) {
      return false;
    }
    order.addBehind(event, later);
    order.keep(~(1 << to), ~(1 << event));
    order.add(event, later);
    marks |= pack(0, 1 << to, 1 << from);
    return true;
  }

  /** Colors blue an arc from a propagating node that is no origin; false on a cycle. */
  boolean colorBlue(int from, int to) {
    int later =
        (spent() >>> from & 1) != 0 ? order.after(propagation(from)) : 1 << propagation(from);
    if ((observed() >>> to & 1) == 0) {
      order.add(to, later);
    } else {
      order.addBehind(to, later);
    }
    return (later >>> to & 1) == 0;
  }

  /**
   * This coloring together with one of other arcs, or null if they break a rule. They must agree on
   * origins. A node may be observed in both if in one it waits for nothing: that red arc stays.
   */
  @Nullable State join(State other) {
    int twice = observed() & other.observed();
    if ((spent() & other.spent()) != 0) {
      return null;
    }
    int waiting = order.waiting();
    int otherWaiting = other.order.waiting();
    if ((twice & waiting & otherWaiting) != 0) {
      return null;
    }
    State both = new State(this);
    both.marks |= other.marks;
    both.paid += other.paid;
    both.order.addAll(other.order);
    both.order.remove((observed() & ~waiting) | (other.observed() & ~otherWaiting));
    int links = (observed() ^ other.observed()) | propagations(both.spent());
    for (links &= waiting | otherWaiting; links != 0; links &= links - 1) {
      int event = Integer.numberOfTrailingZeros(links);
      int later = both.order.after(event);
      if ((later >>> event & 1) != 0) {
        return null;
      }
      both.order.addBehind(event, later);
    }
    int entries = (~both.observed() & SLOT_MASK) | propagations(both.spent());
    both.order.keep(entries, ~entries);
    return both;
  }

  /** Drops what is known of events that no unhandled arc can touch. */
  void restrictTo(int liveEvents) {
    order.keep(liveEvents, liveEvents);
    marks &= pack(SLOT_MASK, SLOT_MASK, liveEvents >>> SLOTS);
  }

  /** Empties a slot, and pays for its node if that is an origin. */
  void forget(int slot) {
    paid += origins() >>> slot & 1;
    marks &= ~pack(1 << slot, 1 << slot, 1 << slot);
    order.remove(events(1 << slot));
  }

  private static long pack(int origins, int observed, int spent) {
    return origins | (long) observed << SLOTS | (long) spent << (2 * SLOTS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State state && marks == state.marks && order.sameAs(state.order);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(order.hash(marks));
  }
}

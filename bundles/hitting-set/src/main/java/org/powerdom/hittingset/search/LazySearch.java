package org.powerdom.hittingset.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.collections.Dice;
import org.powerdom.hittingset.kernel.Component;
import org.powerdom.hittingset.kernel.Kernel;

/**
 * Finds a cheapest hitting set while listing only the rows that matter.
 *
 * <p>A round reduces the rows known so far to a kernel, covers its components by local search, and
 * asks the source for rows that the result misses. Only when none is missed are the components
 * proved. Any bound on the known rows holds for all rows, so the search ends when a cover that
 * misses nothing meets it. A component that is unchanged is not solved again.
 */
public final class LazySearch {
  private static final int QUICK = 2;
  private static final int THOROUGH = 50;

  /** From this many rows on, a proof is so dear that the cover should first be a good one. */
  private static final int LARGE_ROWS = 500;

  private static final int FIRST_ROUNDS = 64;
  private static final long PROBE_EFFORT_PER_ROUND = 20_000;

  private final long[] costs;
  private final RowSource source;
  private final Host host;
  private final Dice dice;
  private final List<int[]> rows = new ArrayList<>();
  private Map<Component, Piece> pieces = Map.of();
  private Kernel kernel;
  private boolean[] current;
  private boolean currentHitsAll;
  private boolean[] best;
  private long bestCost = Long.MAX_VALUE;
  private long bound;
  private int patience = QUICK;

  /** Asks for the first rows, and so has a cover at once. Costs are positive. */
  public LazySearch(long[] costs, RowSource source, Host host, long seed) {
    this.costs = costs.clone();
    this.source = source;
    this.host = host;
    dice = new Dice(seed);
    current = new boolean[costs.length];
    best = current;
    kernel = new Kernel(costs, rows, current, host::stopRequested);
    examine();
  }

  /** Looks for a good cover, in a limited number of rounds and with no long proof. */
  public void approach() {
    searchLocally(FIRST_ROUNDS);
  }

  /** Searches until the best cover is proved optimal, or a stop is requested. */
  public void finish() {
    for (long rounds = FIRST_ROUNDS; !isOver(); rounds += rounds / 2) {
      prove(currentHitsAll ? Long.MAX_VALUE : rounds * PROBE_EFFORT_PER_ROUND);
      searchLocally(rounds);
    }
  }

  private boolean isOver() {
    return isProved() || host.stopRequested();
  }

  private void searchLocally(long rounds) {
    for (long round = 0; round < rounds && !isOver(); round++) {
      if (currentHitsAll) {
        if (patience == THOROUGH || pieces.values().stream().noneMatch(LazySearch::isLarge)) {
          return;
        }
        patience = THOROUGH;
      } else {
        reduce();
      }
      for (Piece piece : pieces.values()) {
        if (!piece.isProved()) {
          piece.improve(patience, dice);
        }
      }
      unfold();
    }
  }

  private static boolean isLarge(Piece piece) {
    return piece.rowCount() >= LARGE_ROWS && !piece.isProved();
  }

  private void reduce() {
    kernel = new Kernel(costs, rows, current, host::stopRequested);
    Map<Component, Piece> next = new LinkedHashMap<>();
    for (Component component : kernel.components()) {
      Piece known = pieces.get(component);
      next.put(component, known != null ? known : new Piece(component, kernel, dice, host));
    }
    pieces = next;
  }

  private void prove(long effort) {
    for (Piece piece : pieces.values()) {
      if (!piece.isProved() && !isOver()) {
        long others = kernelBound() - piece.lowerBound();
        if (effort == Long.MAX_VALUE) {
          piece.prove(own -> raiseBound(others + own));
        } else {
          piece.probe(effort, own -> raiseBound(others + own));
        }
      }
    }
    unfold();
  }

  private long kernelBound() {
    long sum = kernel.offset();
    for (Piece piece : pieces.values()) {
      sum += piece.lowerBound();
    }
    return sum;
  }

  private void unfold() {
    raiseBound(kernelBound());
    if (!isProved()) {
      current = new boolean[costs.length];
      pieces.values().forEach(piece -> piece.markCover(current));
      kernel.unfold(current);
      examine();
    }
  }

  private void raiseBound(long value) {
    if (value > bound) {
      bound = value;
      host.improved(this);
    }
  }

  private void examine() {
    RowSource.Shortfall shortfall = source.examine(current);
    rows.addAll(shortfall.rows());
    currentHitsAll = shortfall.repair().isEmpty();
    boolean[] repaired = current.clone();
    shortfall.repair().forEach(column -> repaired[column] = true);
    long cost = 0;
    for (int column = 0; column < costs.length; column++) {
      cost += repaired[column] ? costs[column] : 0;
    }
    if (cost < bestCost) {
      best = repaired;
      bestCost = cost;
      host.improved(this);
    }
  }

  /** Whether the best cover is known to be optimal. */
  public boolean isProved() {
    return bound >= bestCost;
  }

  /** Whether the best cover so far, which hits all rows, has this column. */
  public boolean isChosen(int column) {
    return best[column];
  }

  /** The cost of the best cover so far. */
  public long cost() {
    return bestCost;
  }

  /** A cost that no cover is below. */
  public long lowerBound() {
    return bound;
  }
}

package org.powerdom.hittingset.search;

import java.util.function.LongConsumer;
import org.powerdom.collections.Dice;
import org.powerdom.collections.IntList;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;
import org.powerdom.hittingset.cores.CoreSearch;
import org.powerdom.hittingset.kernel.Component;
import org.powerdom.hittingset.kernel.Kernel;

/** A component of the kernel, with the best cover and bound known for it. */
final class Piece {
  /** Up to this many rows, a proof costs no more than a local search. */
  private static final int SMALL_ROWS = 40;

  /** What plain Java may spend on a proof before another back end is asked. */
  private static final long JAVA_EFFORT = 20_000_000;

  private final Component component;
  private final Instance instance;
  private final Host host;
  private Cover cover;

  /** Starts from the columns that the kernel favors. */
  Piece(Component component, Kernel kernel, Dice dice, Host host) {
    this.component = component;
    this.host = host;
    instance = component.instance();
    IntList favored = new IntList();
    for (int column = 0; column < instance.columnCount(); column++) {
      if (kernel.isFavored(component.column(column))) {
        favored.add(column);
      }
    }
    cover = new Cover(new LocalSearch(instance, dice).start(favored.toArray()), 0);
    if (instance.rowCount() <= SMALL_ROWS) {
      prove(bound -> {});
    }
  }

  boolean isProved() {
    return cover.lowerBound() == instance.cost(cover.columns());
  }

  long lowerBound() {
    return cover.lowerBound();
  }

  int rowCount() {
    return instance.rowCount();
  }

  /** Searches locally until this many steps for each column have brought no gain. */
  void improve(int patience, Dice dice) {
    LocalSearch search = new LocalSearch(instance, dice);
    int[] start = search.start(cover.columns());
    long steps = (long) patience * instance.columnCount();
    cover =
        new Cover(search.improve(start, lowerBound(), steps, host::stopRequested), lowerBound());
  }

  /** Raises the bound for a limited effort. */
  void probe(long effort, LongConsumer bounds) {
    cover = new CoreSearch(instance, cover, host::stopRequested).run(effort, bounds);
  }

  void prove(LongConsumer bounds) {
    CoreSearch search = new CoreSearch(instance, cover, host::stopRequested);
    cover = search.run(JAVA_EFFORT, bounds);
    if (!isProved() && !host.stopRequested()) {
      cover =
          host.delegate(instance, cover, bounds)
              .orElseGet(() -> search.run(Long.MAX_VALUE, bounds));
    }
  }

  void markCover(boolean[] chosen) {
    for (int column : cover.columns()) {
      chosen[component.column(column)] = true;
    }
  }
}

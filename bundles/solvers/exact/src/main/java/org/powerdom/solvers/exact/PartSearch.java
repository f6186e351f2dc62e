package org.powerdom.solvers.exact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.counters.Counters;
import org.powerdom.hittingset.search.Host;
import org.powerdom.hittingset.search.LazySearch;
import org.powerdom.hittingset.search.RowSource;

/** The search on one part, connected to what all parts of the run share. */
final class PartSearch implements Host {
  private final Shared shared;
  private final int index;
  private final Part part;
  private final RowSource rows;
  private final long seed;
  private @Nullable LazySearch search;
  private boolean over;

  PartSearch(Shared shared, int index, Part part, RowSource rows, long seed) {
    this.rows = rows;
    this.seed = seed;
    this.shared = shared;
    this.index = index;
    this.part = part;
  }

  /** Does up to this many steps. After the first call, even with none, the part has a placement. */
  void advance(int steps) {
    if (search == null) {
      long[] costs = new long[part.sites.size()];
      Arrays.setAll(costs, column -> shared.weights().of(part.sites.get(column)));
      search = new LazySearch(costs, rows, this, seed);
    }
    for (int step = 0; step < steps && !search.isOver(); step++) {
      search.step();
    }
    if (search.isOver()) {
      over = true;
      search = null;
    }
  }

  boolean isOver() {
    return over;
  }

  int size() {
    return part.sites.size();
  }

  @Override
  public boolean stopRequested() {
    return shared.crew().stopRequested();
  }

  @Override
  public void foundCover(boolean[] chosen) {
    shared.ledger().place(index, part.sitesOf(chosen));
  }

  @Override
  public void foundBound(long lowerBound) {
    shared.ledger().bound(index, lowerBound);
  }

  @Override
  public void runAll(List<Runnable> tasks) {
    shared.crew().runAll(tasks);
  }

  @Override
  public Backend backend() {
    return shared.backend();
  }

  @Override
  public Counters counters() {
    return shared.counters();
  }
}

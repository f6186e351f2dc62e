package org.powerdom.hittingset.search;

import java.util.List;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.counters.Counters;

/** What a {@link LazySearch} needs from its caller. Every method may be called from any thread. */
public interface Host {
  /** Whether to return now, with the best cover and bound so far. */
  boolean stopRequested();

  /** Hears of a cheaper cover of all rows. The array is not changed afterwards. */
  void foundCover(boolean[] chosen);

  /** Hears that no cover costs less than this. A higher bound may have come before. */
  void foundBound(long lowerBound);

  /** Runs all tasks, starting them in order, on as many threads as are free. */
  void runAll(List<Runnable> tasks);

  /** The back end for hard components. Where there is none, it returns what is known. */
  Backend backend();

  /** Where the techniques count their work. */
  Counters counters();
}

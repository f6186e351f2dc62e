package org.powerdom.solvers.exact;

import java.util.List;
import org.powerdom.collections.IntList;
import org.powerdom.hittingset.search.LazySearch;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Run;

/** Adds up the forced sensors and the parts' placements and bounds, and reports them to the run. */
final class Ledger {
  /** An offer copies the whole placement, so there are only a few a second. */
  private static final long OFFER_INTERVAL_NANOS = 100_000_000;

  private final Run run;
  private final int[] forced;
  private final List<Part> parts;
  private final int[][] placements;
  private final long[] bounds;
  private int unplaced;
  private long bound;
  private boolean offerIsStale;
  private long lastOffer = System.nanoTime();

  Ledger(Run run, int[] forced, List<Part> parts) {
    this.run = run;
    this.forced = forced;
    this.parts = parts;
    placements = new int[parts.size()][];
    bounds = new long[parts.size()];
    unplaced = parts.size();
    bound = forced.length;
  }

  /** Takes the state of the search on the part with this index. */
  synchronized void record(int index, LazySearch search) {
    bound += search.lowerBound() - bounds[index];
    bounds[index] = search.lowerBound();
    run.bound(bound);
    if (placements[index] == null || search.cost() < placements[index].length) {
      unplaced -= placements[index] == null ? 1 : 0;
      IntList sites = parts.get(index).sites;
      placements[index] =
          NodeSet.where(sites.size(), search::isChosen).stream().map(sites::get).toArray();
      offerIsStale = true;
    }
    if (offerIsStale && unplaced == 0 && System.nanoTime() - lastOffer > OFFER_INTERVAL_NANOS) {
      run.offer(answer().sensors());
      lastOffer = System.nanoTime();
      offerIsStale = false;
    }
  }

  /** The answer so far. Every part must have been recorded. */
  synchronized Answer answer() {
    IntList sensors = IntList.of(forced);
    for (int[] placement : placements) {
      sensors.addAll(placement);
    }
    return Answer.of(NodeSet.of(sensors.toArray()), bound);
  }
}

package org.powerdom.solvers.exact;

import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;
import org.powerdom.hittingset.search.Host;
import org.powerdom.hittingset.search.LazySearch;
import org.powerdom.solving.Run;

/** Connects the search on one part to the run, and to the back end if there is one. */
record PartHost(int index, Run run, Ledger ledger, Supplier<Optional<Backend>> backend)
    implements Host {
  @Override
  public boolean stopRequested() {
    return run.stopRequested();
  }

  @Override
  public void improved(LazySearch search) {
    ledger.record(index, search);
  }

  @Override
  public Optional<Cover> delegate(Instance instance, Cover known, LongConsumer bounds) {
    Optional<Backend> present = backend.get();
    if (present.isEmpty()) {
      run.warn("No native back end is installed, so the proof may be slower.");
    }
    try {
      return present.map(found -> found.solve(instance, known, run::stopRequested, bounds));
    } catch (IllegalStateException e) {
      run.warn("The native back end failed, so the proof may be slower: " + e.getMessage());
      return Optional.empty();
    }
  }
}

package org.powerdom.solvers.exact;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;
import org.powerdom.solving.Run;

/** The back end that is present at each call. If it is missing or fails, the user is told. */
record OptionalBackend(Supplier<Optional<Backend>> present, Run run) implements Backend {
  @Override
  public Cover solve(Instance instance, Cover known, long effort, BooleanSupplier stop) {
    Optional<Backend> backend = present.get();
    if (backend.isEmpty()) {
      run.warn("No native back end is installed, so the proof may be slower.");
      return known;
    }
    try {
      return backend.get().solve(instance, known, effort, stop);
    } catch (IllegalStateException e) {
      run.warn("The native back end failed, so the proof may be slower: " + e.getMessage());
      return known;
    }
  }
}

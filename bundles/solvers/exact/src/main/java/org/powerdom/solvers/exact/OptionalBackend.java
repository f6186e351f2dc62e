package org.powerdom.solvers.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;

/**
 * The back end that is present at each call. If it is missing, fails or gives an answer that is
 * plainly false, the user is told, and the search goes on without it.
 */
record OptionalBackend(Supplier<Optional<Backend>> present, Consumer<String> warnings)
    implements Backend {
  @Override
  public Cover solve(Instance instance, Cover known, long effort, BooleanSupplier stop) {
    Optional<Backend> backend = present.get();
    if (backend.isEmpty()) {
      warnings.accept("No native back end is installed, so the proof may be slower.");
      return known;
    }
    try {
      return checked(backend.get().solve(instance, known, effort, stop), instance, known);
    } catch (RuntimeException | LinkageError e) {
      String cause = e instanceof IllegalStateException ? e.getMessage() : e.toString();
      warnings.accept("The native back end failed, so the proof may be slower: " + cause);
      return known;
    }
  }

  private static Cover checked(Cover found, Instance instance, Cover known) {
    int[] columns = found.columns();
    BitSet chosen = new BitSet();
    Arrays.stream(columns).filter(column -> column < instance.columnCount()).forEach(chosen::set);
    if (chosen.cardinality() < columns.length
        || IntStream.range(0, instance.rowCount())
            .anyMatch(row -> Arrays.stream(instance.row(row)).noneMatch(chosen::get))) {
      throw new IllegalStateException("its answer is no cover");
    }
    if (found.lowerBound() > Math.min(instance.cost(columns), instance.cost(known.columns()))) {
      throw new IllegalStateException("its lower bound is above the cost of a cover");
    }
    return found;
  }
}

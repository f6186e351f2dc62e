package org.powerdom.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solving;

/** A table of how time and memory grow from a small problem to a large one. */
final class Growth {
  private static final double WARM_UP_SECONDS = 2;
  private static final int RUNS = 9;
  private static final double ENOUGH_SECONDS = 10;

  private final Solving solving = Product.solving();
  private final Table table =
      new Table(
          List.of("", "small", "large", "time ratio", "small heap", "large heap", "memory ratio"));

  /** Prints one row. The memory is the peak reachable heap, the network included. */
  void measure(String label, String solver, Supplier<Problem> small, Supplier<Problem> large) {
    Settings settings = Settings.defaults().withSolver(solver);
    List<Samples> times = times(settings, small.get(), large.get());
    long smallHeap = heap(settings, small, times.get(0));
    long largeHeap = heap(settings, large, times.get(1));
    table.row(
        List.of(
            label,
            times.get(0).toString(),
            times.get(1).toString(),
            Table.ratio(times.get(1).median() / times.get(0).median()),
            Table.mebibytes(smallHeap),
            Table.mebibytes(largeHeap),
            Table.ratio((double) largeHeap / smallHeap)));
  }

  /** The two take turns, each from a freshly collected heap. Slow ones take fewer. */
  private List<Samples> times(Settings settings, Problem small, Problem large) {
    double warm = 0;
    while (warm < WARM_UP_SECONDS) {
      warm += seconds(settings, small) + seconds(settings, large);
    }
    List<Double> smallTimes = new ArrayList<>();
    List<Double> largeTimes = new ArrayList<>();
    double spent = 0;
    for (int run = 0; run < RUNS && spent < ENOUGH_SECONDS; run++) {
      LiveHeap.now();
      smallTimes.add(seconds(settings, small));
      LiveHeap.now();
      largeTimes.add(seconds(settings, large));
      spent += smallTimes.get(run) + largeTimes.get(run);
    }
    return List.of(new Samples(smallTimes), new Samples(largeTimes));
  }

  private double seconds(Settings settings, Problem problem) {
    return solving.solve(problem, settings).elapsed().toNanos() / 1e9;
  }

  private long heap(Settings settings, Supplier<Problem> maker, Samples times) {
    long before = LiveHeap.now();
    Problem problem = maker.get();
    return LiveHeap.peakDuring(() -> solving.solve(problem, settings), times.median()) - before;
  }
}

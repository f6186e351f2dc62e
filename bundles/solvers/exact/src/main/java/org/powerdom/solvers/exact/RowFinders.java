package org.powerdom.solvers.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.powerdom.collections.Dice;
import org.powerdom.hittingset.Counter;
import org.powerdom.hittingset.search.RowSource;
import org.powerdom.hittingset.search.RowSource.Shortfall;
import org.powerdom.solving.Problem;

/**
 * Finds rows for any thread. A finder is as large as the network, so there are only as many as are
 * in use at once.
 */
final class RowFinders {
  private static final int CHEAP_CALLS = 16;
  private static final int RETRIES = 4;
  private static final int PARALLEL_FROM_NODES = 200;

  final Counter counter = new Counter("row finding", "rows found");

  private final Problem problem;
  private final Candidates candidates;
  private final Crew crew;
  private final Deque<RowFinder> idle = new ConcurrentLinkedDeque<>();

  /** Takes over a workspace in which the forced sensors are placed. */
  RowFinders(Problem problem, Candidates candidates, Workspace workspace, Crew crew) {
    this.problem = problem;
    this.candidates = candidates;
    this.crew = crew;
    idle.push(finder(workspace));
  }

  /**
   * The rows of one part. They are found cheaply at first, and with more care if that is not
   * enough.
   */
  RowSource sourceFor(Part part, Dice dice) {
    AtomicInteger calls = new AtomicInteger();
    return chosen ->
        calls.incrementAndGet() <= CHEAP_CALLS
            ? pass(part, chosen, 0, dice)
            : twoPasses(part, chosen, dice);
  }

  private Shortfall twoPasses(Part part, boolean[] chosen, Dice dice) {
    Shortfall[] found = new Shortfall[2];
    Dice other = new Dice(dice.next());
    List<Runnable> passes =
        List.of(
            () -> found[0] = pass(part, chosen, RETRIES, dice),
            () -> found[1] = pass(part, chosen, RETRIES, other));
    if (part.nodes.size() >= PARALLEL_FROM_NODES) {
      crew.runAll(passes);
    } else {
      passes.forEach(Runnable::run);
    }
    List<int[]> rows = new ArrayList<>(found[0].rows());
    rows.addAll(found[1].rows());
    return new Shortfall(
        rows, found[found[0].repair().size() <= found[1].repair().size() ? 0 : 1].repair());
  }

  private Shortfall pass(Part part, boolean[] chosen, int retries, Dice dice) {
    long start = System.nanoTime();
    RowFinder finder = idle.poll();
    if (finder == null) {
      Workspace workspace = new Workspace(problem);
      Arrays.stream(candidates.forced()).forEach(workspace.propagator()::place);
      finder = finder(workspace);
    }
    Shortfall shortfall = finder.examine(part, chosen, retries, dice);
    idle.push(finder);
    counter.add(shortfall.rows().size(), start);
    return shortfall;
  }

  private RowFinder finder(Workspace workspace) {
    return new RowFinder(problem.network(), workspace, candidates.mask(), crew::stopRequested);
  }
}

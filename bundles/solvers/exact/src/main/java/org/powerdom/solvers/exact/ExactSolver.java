package org.powerdom.solvers.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Counter;
import org.powerdom.hittingset.Counters;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/**
 * Proves an optimal placement. A placement observes everything exactly if it has a sensor in every
 * strong region, so the problem is a hitting set. Its rows are too many to list, but a few short
 * ones prove the optimum of a real grid, and they are found as they are missed.
 *
 * <p>{@link Candidates} settles most of the network. What is left falls into {@linkplain Part
 * parts}, each solved by a lazy hitting-set search on the rows of a {@link RowFinder}.
 */
@Component
@SolverProperties(name = "exact", guarantee = "optimal")
public final class ExactSolver implements Solver {
  /** A part with fewer sites is usually solved before another thread could start. */
  private static final int LARGE_SITES = 100;

  private static final int STEPS_PER_TURN = 8;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Backend backend;

  /** The solver in plain Java. In a framework it finds a back end for hard components by itself. */
  public ExactSolver() {}

  /** The solver with a back end for hard components. */
  public ExactSolver(Backend backend) {
    this.backend = backend;
  }

  @Override
  public Answer solve(Problem problem, Run run) {
    Crew crew = new Crew(run.threads(), run::stopRequested);
    long clock = System.nanoTime();
    Workspace workspace = new Workspace(problem);
    Candidates candidates = new Candidates(problem.network(), workspace, run::stopRequested);
    Counter forcing = new Counter("candidates", "sensors forced");
    clock = forcing.add(candidates.forced().length, clock);
    List<Part> parts =
        Part.split(problem.network().out(), workspace.propagator(), candidates.mask());
    Counter splitting = new Counter("parts", "independent parts");
    splitting.add(parts.size(), clock);
    Shared shared =
        new Shared(
            crew,
            new Ledger(run, candidates.forced(), parts.size()),
            new RowFinders(problem, candidates, workspace, crew::stopRequested),
            new OptionalBackend(() -> Optional.ofNullable(backend), run),
            new Counter("row finding", "rows found"),
            new Counter("swap search", "sensors saved"),
            new Counters());
    search(parts, shared, run.seed());
    List<Counter> counters =
        new ArrayList<>(List.of(forcing, splitting, shared.rowFinding(), shared.swapSearch()));
    counters.addAll(shared.counters().all());
    return shared.ledger().answer().with(statistics(counters));
  }

  /** The parts take turns, so that a stop finds all of them equally far. */
  private static void search(List<Part> parts, Shared shared, long seed) {
    List<PartSearch> open = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      PartSearch search = new PartSearch(shared, index, parts.get(index), seed);
      search.advance(search.size() < LARGE_SITES ? STEPS_PER_TURN : 0);
      if (!search.isOver()) {
        open.add(search);
      }
    }
    open.sort(Comparator.comparingInt(search -> -search.size()));
    while (!open.isEmpty()) {
      shared
          .crew()
          .runAll(
              open.stream().<Runnable>map(search -> () -> search.advance(STEPS_PER_TURN)).toList());
      open.removeIf(PartSearch::isOver);
    }
  }

  private static Evidence statistics(List<Counter> counters) {
    List<Evidence.Technique> techniques = new ArrayList<>();
    for (Counter one : counters) {
      techniques.add(new Evidence.Technique(one.technique(), one.count(), one.unit(), one.time()));
    }
    return new Evidence.Statistics(techniques);
  }
}

package org.powerdom.solvers.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.counters.Counter;
import org.powerdom.hittingset.counters.Counters;
import org.powerdom.hittingset.search.RowSource;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.SolvingException;

/** One search for a cheapest placement: candidates, then parts, each a lazy hitting set. */
final class Search {
  /** A part with fewer sites is usually solved before another thread could start. */
  private static final int LARGE_SITES = 100;

  private static final int STEPS_PER_TURN = 8;

  private final Counter forcing = new Counter("candidates", "sensors forced");
  private final Counter splitting = new Counter("parts", "independent parts");
  private final Run run;
  private final Candidates candidates;
  private final List<Part> parts;
  private final Shared shared;

  Search(Problem asked, Run run, Backend backend) {
    this.run = run;
    long clock = System.nanoTime();
    NodeSet free = asked.prefersRedundancy() ? freeSites(asked) : NodeSet.empty();
    Problem problem = free.isEmpty() ? asked : asked.withInstalled(asked.installed().union(free));
    Weights weights = new Weights(problem);
    if (!weights.fit()) {
      throw new SolvingException(
          SolvingException.Reason.REFUSED,
          "the costs have too many digits to break their ties exactly");
    }
    ProofLog log = new ProofLog(problem.wantsProof());
    Workspace workspace = new Workspace(problem);
    candidates = new Candidates(problem, weights, workspace, log, run::stopRequested);
    clock = forcing.add(candidates.forced().length, clock);
    parts =
        PlanningRows.areNeededFor(problem)
            ? List.of(Part.whole(problem.network().out(), candidates.mask()))
            : Part.split(problem.network().out(), workspace.propagator(), candidates.mask());
    splitting.add(parts.size(), clock);
    Crew crew = new Crew(run.threads(), run::stopRequested);
    shared =
        new Shared(
            problem,
            weights,
            crew,
            new Ledger(run, weights, free, candidates.forced(), parts.size()),
            log,
            new RowFinders(problem, candidates, workspace, log, crew::stopRequested),
            backend,
            new Counter("row finding", "rows found"),
            new Counter("swap search", "sensors saved"),
            new Counters());
  }

  /** A free sensor adds redundancy at no cost, so all are taken. */
  private static NodeSet freeSites(Problem problem) {
    return NodeSet.of(
        problem.openSites().stream().filter(site -> problem.costs().units(site) == 0).toArray());
  }

  /** The parts take turns, so that a stop finds all of them equally far. */
  Answer answer() {
    List<PartSearch> open = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      PartSearch search = new PartSearch(shared, index, part, rowsOf(part), ~run.seed());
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
    if (shared.problem().prefersRedundancy() && !shared.ledger().isProved()) {
      run.warn("The run was stopped before the redundancy was proved to be the highest.");
    }
    Answer answer = shared.ledger().answer().with(statistics());
    return shared.problem().wantsProof() ? answer.with(shared.log().proof()) : answer;
  }

  private RowSource rowsOf(Part part) {
    return PlanningRows.areNeededFor(shared.problem())
        ? new PlanningRows(shared, candidates, part, run.seed())
        : new PartRows(shared, part, run.seed());
  }

  private Evidence statistics() {
    List<Counter> counters =
        new ArrayList<>(List.of(forcing, splitting, shared.rowFinding(), shared.swapSearch()));
    counters.addAll(shared.counters().all());
    List<Evidence.Technique> techniques = new ArrayList<>();
    for (Counter one : counters) {
      techniques.add(new Evidence.Technique(one.technique(), one.count(), one.unit(), one.time()));
    }
    return new Evidence.Statistics(techniques);
  }
}

package org.powerdom.solvers.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.powerdom.collections.Dice;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.search.LazySearch;
import org.powerdom.model.Network;
import org.powerdom.solving.Answer;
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
 * parts}, each solved by a {@link LazySearch} on the rows of a {@link RowFinder}. Every part gets a
 * good placement before any gets a long proof, so that a stop finds a good answer.
 */
@Component
@SolverProperties(name = "exact", guarantee = "optimal")
public final class ExactSolver implements Solver {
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
    Network network = problem.network();
    Workspace workspace = new Workspace(problem);
    Candidates candidates = new Candidates(network, workspace, run::stopRequested);
    List<Part> parts = Part.split(network.out(), workspace.propagator(), candidates.mask());
    Ledger ledger = new Ledger(run, candidates.forced(), parts);
    RowFinder finder = new RowFinder(network, workspace, candidates.mask(), run::stopRequested);
    List<LazySearch> searches = new ArrayList<>();
    for (Part part : parts) {
      long[] costs = new long[part.sites.size()];
      Arrays.fill(costs, 1);
      Dice dice = new Dice(run.seed());
      PartHost host =
          new PartHost(searches.size(), run, ledger, () -> Optional.ofNullable(backend));
      searches.add(
          new LazySearch(costs, chosen -> finder.examine(part, chosen, dice), host, dice.next()));
    }
    searches.forEach(LazySearch::approach);
    searches.forEach(LazySearch::finish);
    return ledger.answer();
  }
}

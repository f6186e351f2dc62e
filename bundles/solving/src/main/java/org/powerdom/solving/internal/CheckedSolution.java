package org.powerdom.solving.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solution;
import org.powerdom.solving.SolverInfo;

/** A solution whose placement has passed {@link Checks}. */
record CheckedSolution(
    Problem problem,
    SolverInfo solver,
    Ending ending,
    NodeSet sensors,
    NodeSet unobservable,
    BigDecimal lowerBound,
    List<Evidence> evidence,
    Duration elapsed,
    List<String> warnings)
    implements Solution {

  @Override
  public Status status() {
    if (!unobservable.isEmpty()) {
      return Status.INFEASIBLE;
    }
    return cost().compareTo(lowerBound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
  }

  @Override
  public String toString() {
    return status() == Status.INFEASIBLE
        ? "INFEASIBLE: nothing observes " + problem.network().names(unobservable)
        : status() + " solution of cost " + cost() + " with lower bound " + lowerBound;
  }
}

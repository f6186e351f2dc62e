package org.powerdom.testing.platform.solvers;

import org.osgi.service.component.annotations.Component;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** The next version of {@link Everywhere}, which spares the first node. */
@Component
@SolverProperties(name = "guest")
public final class AllButOne implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    return Answer.of(NodeSet.where(problem.network().nodeCount(), node -> node > 0));
  }
}

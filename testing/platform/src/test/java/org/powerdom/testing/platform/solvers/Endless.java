package org.powerdom.testing.platform.solvers;

import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Component;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Offers every node, says so on standard error, and runs until it is told to stop. */
@Component
@SolverProperties(name = "endless")
public final class Endless implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    NodeSet all = NodeSet.where(problem.network().nodeCount(), node -> true);
    run.offer(all);
    System.err.println("endless is running");
    while (!run.stopRequested()) {
      LockSupport.parkNanos(1_000_000);
    }
    return Answer.of(all);
  }
}

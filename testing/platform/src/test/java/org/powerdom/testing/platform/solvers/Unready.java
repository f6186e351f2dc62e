package org.powerdom.testing.platform.solvers;

import org.osgi.service.component.annotations.Component;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Would go before the default solver, but cannot be activated. */
@Component(property = "service.ranking:Integer=99")
@SolverProperties(name = "exact")
public final class Unready implements Solver {
  public Unready() {
    throw new IllegalStateException("no licence\nserver");
  }

  @Override
  public Answer solve(Problem problem, Run run) {
    return Answer.of(problem.network().allowed());
  }
}

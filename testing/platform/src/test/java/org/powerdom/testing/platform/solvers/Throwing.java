package org.powerdom.testing.platform.solvers;

import org.osgi.service.component.annotations.Component;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Throws. */
@Component
@SolverProperties(name = "throwing")
public final class Throwing implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    throw new IllegalStateException("out of order");
  }
}

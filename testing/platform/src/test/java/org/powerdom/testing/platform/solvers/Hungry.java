package org.powerdom.testing.platform.solvers;

import org.osgi.service.component.annotations.Component;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Asks for 8 GB of heap. */
@Component
@SolverProperties(name = "hungry")
public final class Hungry implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    return Answer.of(NodeSet.of(new int[2_000_000_000]));
  }
}

package org.powerdom.testing.platform.solvers;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Fills the heap bit by bit, so that other threads find it full too. */
@Component
@SolverProperties(name = "hoarding")
public final class Hoarding implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    List<byte[]> hoard = new ArrayList<>();
    while (hoard.size() < Integer.MAX_VALUE) {
      hoard.add(new byte[4096]);
    }
    return Answer.of(problem.network().allowed());
  }
}

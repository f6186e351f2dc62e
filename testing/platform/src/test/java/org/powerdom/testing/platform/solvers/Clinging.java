package org.powerdom.testing.platform.solvers;

import java.util.LinkedList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Fills the heap and keeps it full, so that nothing but the collector gets anything done. */
@Component
@SolverProperties(name = "clinging")
public final class Clinging implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    List<byte[]> hoard = new LinkedList<>();
    while (hoard.size() < Integer.MAX_VALUE) {
      try {
        hoard.add(new byte[64]);
      } catch (OutOfMemoryError e) {
        // It tries again.
      }
    }
    return Answer.of(problem.openSites());
  }
}

package org.powerdom.solvers.greedy;

import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class GreedySolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new GreedySolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.none();
  }
}

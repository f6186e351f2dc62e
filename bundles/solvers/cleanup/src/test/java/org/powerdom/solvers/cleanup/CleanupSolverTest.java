package org.powerdom.solvers.cleanup;

import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class CleanupSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CleanupSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.none();
  }
}

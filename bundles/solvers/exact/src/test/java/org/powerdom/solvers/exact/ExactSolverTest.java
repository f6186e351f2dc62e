package org.powerdom.solvers.exact;

import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class ExactSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new ExactSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.optimal();
  }
}

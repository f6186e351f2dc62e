package org.powerdom.solvers.proximity;

import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class ProximitySolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new ProximitySolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.none();
  }
}

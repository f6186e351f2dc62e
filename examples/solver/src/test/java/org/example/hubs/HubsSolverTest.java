package org.example.hubs;

import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class HubsSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new HubsSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.none();
  }
}

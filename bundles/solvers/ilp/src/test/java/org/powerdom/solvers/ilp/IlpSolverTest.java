package org.powerdom.solvers.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.ortools.CpSat;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solver;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class IlpSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new IlpSolver(new CpSat());
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.optimal();
  }

  @Test
  void refusesAHubThatWouldSwampTheModelOnlyIfItPropagates() {
    NetworkBuilder builder = new NetworkBuilder();
    for (int leaf = 0; leaf < 1500; leaf++) {
      builder.edge("hub", "leaf" + leaf);
    }
    Network star = builder.build();
    assertThat(solver().refusal(Problem.of(star, Rule.ALL)).orElseThrow()).contains("2251500");
    assertThat(solver().refusal(Problem.of(star, Rule.NONE))).isEmpty();
  }
}

package org.powerdom.solvers.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solver;
import org.powerdom.solving.Solving;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;
import org.powerdom.testing.fixtures.RandomNetworks;

class TreeSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new TreeSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.optimal();
  }

  @Override
  protected Network network(Random random, boolean directed) {
    return RandomNetworks.meshed(random, 1 + random.nextInt(13), 0, directed);
  }

  @Test
  void needsNoDeepStackOnAMillionNodes() {
    Network path = tree(1_000_000, node -> node - 1);
    assertThat(optimum(path, Rule.ALL)).isEqualTo(1);
    assertThat(optimum(path, Rule.NONE)).isEqualTo(333_334);
  }

  @Test
  void putsOneSensorOnTheHubOfAStar() {
    assertThat(optimum(tree(100_000, node -> node == 1 ? 0 : 1), Rule.ALL)).isEqualTo(1);
  }

  @Test
  void refusesACycleAndNamesAnEdgeOnIt() {
    Network network =
        new NetworkBuilder().edge("tail", "a").edge("a", "b").edge("b", "c").edge("c", "a").build();
    assertThat(solver().refusal(Problem.of(network)).orElseThrow()).contains("'b' and 'c'");
  }

  private long optimum(Network network, Rule rule) {
    Solution solution =
        Solving.of(solver())
            .solve(Problem.of(network, rule), Settings.defaults().withSolver("tree"));
    assertThat(solution.status()).isEqualTo(Solution.Status.OPTIMAL);
    return solution.sensors().size();
  }

  private static Network tree(int nodes, IntUnaryOperator parent) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.node("0");
    for (int node = 1; node < nodes; node++) {
      builder.edge(builder.node(Integer.toString(node)), parent.applyAsInt(node));
    }
    return builder.build();
  }
}

package org.powerdom.solvers.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solver;
import org.powerdom.solving.Solving;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;
import org.powerdom.testing.fixtures.RandomNetworks;

class PartitionSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new PartitionSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.factor(
        (problem, answer) -> {
          int nodes = problem.network().nodeCount();
          return nodes < 2 ? 1 : nodes * Math.log(2) / Math.log(nodes);
        });
  }

  @Test
  void findsTheSmallestOfAllUnionsThatObserveEverything() {
    Random random = new Random(1);
    Solving solving = Solving.of(solver());
    Settings settings = Settings.defaults().withSolver("partition");
    for (int round = 0; round < 60; round++) {
      Network network = RandomNetworks.meshed(random, 5 + round, round / 2, round % 3 == 0);
      Parts parts = new Parts(network);
      int fewest =
          IntStream.range(0, 1 << parts.count())
              .mapToObj(parts::union)
              .filter(union -> Observation.of(network, Rule.ALL, union).isComplete())
              .mapToInt(NodeSet::size)
              .min()
              .orElseThrow();
      assertThat(solving.solve(Problem.of(network, Rule.ALL), settings).sensors().size())
          .isEqualTo(fewest);
    }
  }
}

package org.powerdom.testing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.powerdom.generators.Families;
import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;
import org.powerdom.solvers.partition.PartitionSolver;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solving;
import org.powerdom.testing.fixtures.BruteForce;
import org.powerdom.testing.fixtures.RandomNetworks;

/** There is an n / log n approximation, for directed graphs too. */
class PartitionFactorTest {
  private final Solving solving = Solving.of(new PartitionSolver());

  @Test
  void partitionIsWithinNOverLogNOfTheOptimum() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Network network =
          RandomNetworks.meshed(random, 4 + random.nextInt(10), random.nextInt(6), round % 2 == 1);
      int optimum = new BruteForce(network, Rule.ALL.propagating(network)).optimum().orElseThrow();
      assertThat(cost(network)).isLessThanOrEqualTo(optimum * factor(network));
    }
  }

  @Test
  void theFactorIsNearlyReachedWhereOneSensorSuffices() {
    for (int triangles = 10; triangles <= 10_000; triangles *= 10) {
      Network network = Families.triangles(triangles);
      assertThat(cost(network)).isBetween(0.75 * factor(network), factor(network));
    }
  }

  private double cost(Network network) {
    Settings settings = Settings.defaults().withSolver("partition");
    return (double) solving.solve(Problem.of(network, Rule.ALL), settings).sensors().size();
  }

  private static double factor(Network network) {
    return network.nodeCount() * Math.log(2) / Math.log(network.nodeCount());
  }
}

package org.powerdom.testing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.powerdom.generators.Families;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.propagation.Rule;
import org.powerdom.solvers.cleanup.CleanupSolver;
import org.powerdom.solvers.greedy.GreedySolver;
import org.powerdom.solvers.proximity.ProximitySolver;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solving;

/** Each greedy algorithm can be Θ(n) times the optimum, even on a planar graph. */
class GreedyTrapsTest {
  private final Solving solving =
      Solving.of(new GreedySolver(), new ProximitySolver(), new CleanupSolver());

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 16, 64})
  void greedyGrowsLinearlyOnItsTrap(int m) {
    assertThat(cost("greedy", Families.greedyTrap(1, m))).isEqualTo(m + 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 16, 64})
  void proximityGrowsLinearlyOnItsTrap(int m) {
    assertThat(cost("proximity", Families.proximityTrap(m))).isEqualTo(m + 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 16, 64})
  void cleanupGrowsLinearlyOnTheProximityTrap(int m) {
    assertThat(cost("cleanup", Families.proximityTrap(m))).isEqualTo(m + 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 16, 64})
  void oneColumnObservesEitherTrap(int m) {
    assertOneColumnObserves(Families.greedyTrap(1, m), 9);
    assertOneColumnObserves(Families.proximityTrap(m), 17);
  }

  private long cost(String solver, Network trap) {
    return solving
        .solve(Problem.of(trap, Rule.ALL), Settings.defaults().withSolver(solver))
        .sensors()
        .size();
  }

  /** The second bad node is in an inner column, which subdividing nodes fence in on both sides. */
  private static void assertOneColumnObserves(Network trap, int rows) {
    Set<Integer> column = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(1));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (trap.out().degree(node) > 2 && column.add(node)) {
        for (int neighbor : trap.out().neighbors(node)) {
          open.push(neighbor);
        }
      }
    }
    NodeSet sensors = NodeSet.where(trap.nodeCount(), column::contains);
    assertThat(sensors.size()).isEqualTo(rows);
    assertThat(Observation.of(trap, Rule.ALL, sensors).isComplete()).isTrue();
  }
}

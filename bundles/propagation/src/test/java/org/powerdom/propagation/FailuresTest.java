package org.powerdom.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.testing.fixtures.BruteForce;
import org.powerdom.testing.fixtures.RandomNetworks;

/** The Kirchhoff rule, and what single failures blind, against the definitions. */
class FailuresTest {
  private final Random random = new Random(1);

  @Test
  void kirchhoffObservesWhatEveryMaximumMatchingCovers() {
    for (int trial = 0; trial < 3000; trial++) {
      Network network = RandomNetworks.any(random, 16, false);
      NodeSet sensors = RandomNetworks.subset(random, network, 0.15);
      Observation observation = Observation.of(network, Rule.KIRCHHOFF, sensors);
      assertThat(NodeSet.where(network.nodeCount(), observation::isObserved))
          .isEqualTo(definition(network, Rule.KIRCHHOFF).observed(sensors));
      for (int node : NodeSet.where(network.nodeCount(), v -> observation.round(v) > 0).toArray()) {
        int equation = observation.observer(node);
        assertThat(network.zeroInjection().orElseThrow().contains(equation)).isTrue();
        for (int other :
            NodeSet.of(network.out().neighbors(equation)).union(NodeSet.of(equation)).toArray()) {
          assertThat(observation.round(other)).isBetween(0, observation.round(node));
        }
      }
    }
  }

  @Test
  void nodesThatAreSolvedTogetherShareARound() {
    NetworkBuilder builder = new NetworkBuilder().edge("s", "y").edge("s", "z").edge("b", "c");
    builder.edge("y", "a").edge("y", "b").edge("z", "a").edge("z", "b");
    List.of("y", "z", "b").forEach(name -> builder.zeroInjection(builder.node(name), true));
    Network network = builder.build();
    Observation observation = Observation.of(network, Rule.KIRCHHOFF, NodeSet.of(0));
    assertThat(List.of("a", "b", "c"))
        .extracting(name -> observation.round(network.find(name).orElseThrow()))
        .containsExactly(1, 1, 2);
    assertThat(Observation.of(network, Rule.ZERO_INJECTION, NodeSet.of(0)).observedCount())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void blackoutsAreWhatPropagatingEverythingAgainGives(Rule rule) {
    for (int trial = 0; trial < 1500; trial++) {
      boolean directed = rule != Rule.KIRCHHOFF && trial % 2 == 0;
      Network network = RandomNetworks.any(random, 14, directed);
      NodeSet sensors = RandomNetworks.subset(random, network, 0.1 + random.nextDouble() / 3);
      BruteForce intact = definition(network, rule);
      NodeSet observed = intact.observed(sensors);
      List<Blackout> expected = new ArrayList<>();
      for (int sensor : sensors.toArray()) {
        NodeSet left = intact.observed(sensors.minus(NodeSet.of(sensor)));
        expected.add(new Blackout(new Failure.SensorLoss(sensor), observed.minus(left)));
      }
      for (int from = 0; from < network.nodeCount(); from++) {
        for (int to : network.out().neighbors(from)) {
          BruteForce cut =
              directed ? intact.without(from, to) : intact.without(from, to).without(to, from);
          if (directed || from < to) {
            Failure line = Failure.LineLoss.of(network, from, to);
            expected.add(new Blackout(line, observed.minus(cut.observed(sensors))));
          }
        }
      }
      expected.removeIf(blackout -> blackout.blinded().isEmpty());
      assertThat(
              Blackout.all(network, rule, sensors, EnumSet.allOf(Failure.Kind.class), () -> false))
          .isEqualTo(expected);
    }
  }

  @Test
  void aParallelCircuitKeepsItsPairJoined() {
    NetworkBuilder builder = new NetworkBuilder().edge("a", "b").edge("a", "c").circuits(0, 1, 2);
    assertThat(
            Blackout.all(
                builder.build(),
                Rule.NONE,
                NodeSet.of(0),
                EnumSet.of(Failure.Kind.LINE),
                () -> false))
        .containsExactly(new Blackout(new Failure.LineLoss(0, 2, true), NodeSet.of(2)));
  }

  @Test
  void sensorsAndLinesThatTheNetworkLacksAreRefused() {
    Network path = new NetworkBuilder().edge("a", "b").edge("b", "c").build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Observation.of(path, Rule.ALL, NodeSet.of(0, 3)))
        .withMessageContaining("node number 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Blackout.all(path, Rule.ALL, NodeSet.of(3), Set.of(), () -> false));
    for (int[] ends : new int[][] {{0, 2}, {3, 0}, {0, 3}, {-1, 0}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Failure.LineLoss.of(path, ends[0], ends[1]))
          .withMessageStartingWith("no edge");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> new Failure.LineLoss(1, 0, true));
  }

  private static BruteForce definition(Network network, Rule rule) {
    BruteForce stepwise = new BruteForce(network, rule.propagating(network));
    return rule == Rule.KIRCHHOFF ? stepwise.byKirchhoff() : stepwise;
  }
}

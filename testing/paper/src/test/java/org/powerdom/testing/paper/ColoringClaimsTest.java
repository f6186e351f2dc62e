package org.powerdom.testing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Coloring;
import org.powerdom.propagation.Coloring.Arc;
import org.powerdom.propagation.ColoringFault.DependencyCycle;
import org.powerdom.propagation.ColoringFault.Step;
import org.powerdom.propagation.Rule;
import org.powerdom.solvers.coloringdp.ColoringDpSolver;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;
import org.powerdom.testing.fixtures.BruteForce;
import org.powerdom.testing.fixtures.RandomNetworks;

/** Section 4 and the appendix: valid colorings, and the dynamic program over them. */
class ColoringClaimsTest {
  private static final int MAX_ARCS = 12;

  @Test
  void coloringEqualsDomination() {
    for (Network network : tinyNetworks()) {
      List<Coloring> colorings = allColorings(network);
      for (Rule rule : Rule.STEPWISE) {
        Set<NodeSet> origins = new HashSet<>();
        colorings.stream()
            .filter(coloring -> coloring.fault(rule).isEmpty())
            .forEach(coloring -> origins.add(coloring.origins()));
        assertThat(origins).isEqualTo(observingPlacements(network, rule));
      }
    }
  }

  @Test
  void aPlacementHasAValidColoringExactlyIfItObservesEverything() {
    for (Network network : tinyNetworks()) {
      for (Rule rule : Rule.STEPWISE) {
        Set<NodeSet> observing = observingPlacements(network, rule);
        for (NodeSet sensors : subsets(network.nodeCount())) {
          Optional<Coloring> coloring = Coloring.of(network, rule, sensors);
          assertThat(coloring.isPresent()).isEqualTo(observing.contains(sensors));
          coloring.ifPresent(found -> assertValid(network, rule, found, sensors));
        }
      }
    }
  }

  @Test
  void aDependencyCycleIsSimpleWithRedForwardsAndLoneBlueEdgesBackwards() {
    int withBlue = 0;
    for (Network network : tinyNetworks()) {
      for (Coloring coloring : allColorings(network)) {
        if (coloring.fault(Rule.ALL).orElse(null) instanceof DependencyCycle cycle) {
          assertDependencyCycle(network, coloring, cycle.steps());
          withBlue += cycle.steps().stream().allMatch(Step::red) ? 0 : 1;
        }
      }
    }
    assertThat(withBlue).isPositive();
  }

  @Test
  void theDynamicProgramIsOptimal() {
    Solving solving = Solving.of(new ColoringDpSolver());
    Settings settings = Settings.defaults().withSolver("coloring-dp");
    Random random = new Random(5);
    for (int round = 0; round < 1000; round++) {
      boolean directed = round % 4 > 0;
      Network open = RandomNetworks.meshed(random, 6 + round % 5, random.nextInt(12), directed);
      Network network = open.withForbidden(RandomNetworks.subset(random, open, round % 3 * 0.2));
      for (Rule rule : Rule.STEPWISE) {
        OptionalInt optimum = new BruteForce(network, rule.propagating(network)).optimum();
        if (optimum.isPresent()) {
          Solution solution = solving.solve(Problem.of(network, rule), settings);
          assertThat(solution.sensors().size())
              .as("round %d, %s", round, rule)
              .isEqualTo(optimum.getAsInt());
          Coloring found = solution.evidence(Evidence.ValidColoring.class).orElseThrow().coloring();
          assertValid(network, rule, found, solution.sensors());
        }
      }
    }
  }

  private static void assertValid(Network network, Rule rule, Coloring coloring, NodeSet origins) {
    assertThat(Coloring.withRed(network, coloring.red()).fault(rule)).isEmpty();
    assertThat(coloring.origins()).isEqualTo(origins);
  }

  private static void assertDependencyCycle(Network network, Coloring coloring, List<Step> steps) {
    assertThat(steps.stream().map(Step::from)).hasSizeGreaterThan(2).doesNotHaveDuplicates();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      Step next = steps.get((index + 1) % steps.size());
      Arc arc = step.red() ? new Arc(step.from(), step.to()) : new Arc(step.to(), step.from());
      assertThat(next.from()).isEqualTo(step.to());
      assertThat(step.red() || next.red()).isTrue();
      assertThat(network.out().arc(arc.from(), arc.to())).isNotNegative();
      assertThat(coloring.red().contains(arc)).isEqualTo(step.red());
    }
  }

  private static List<Network> tinyNetworks() {
    Random random = new Random(4);
    return IntStream.range(0, 80)
        .mapToObj(i -> RandomNetworks.meshed(random, 4 + i % 3, random.nextInt(4), i % 2 == 0))
        .filter(network -> network.out().arcCount() <= MAX_ARCS)
        .toList();
  }

  private static List<Coloring> allColorings(Network network) {
    List<Arc> arcs = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int neighbor : network.out().neighbors(node)) {
        arcs.add(new Arc(node, neighbor));
      }
    }
    return subsets(arcs.size()).stream()
        .map(red -> Coloring.withRed(network, red.stream().mapToObj(arcs::get).toList()))
        .toList();
  }

  private static Set<NodeSet> observingPlacements(Network network, Rule rule) {
    BruteForce definition = new BruteForce(network, rule.propagating(network));
    Set<NodeSet> placements = new HashSet<>(subsets(network.nodeCount()));
    placements.removeIf(sensors -> definition.observed(sensors).size() < network.nodeCount());
    return placements;
  }

  private static List<NodeSet> subsets(int size) {
    return IntStream.range(0, 1 << size)
        .mapToObj(mask -> NodeSet.where(size, bit -> (mask >> bit & 1) != 0))
        .toList();
  }
}

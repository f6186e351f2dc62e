package org.powerdom.solvers.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure.Kind;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Costs;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;
import org.powerdom.testing.fixtures.BruteForce;
import org.powerdom.testing.fixtures.RandomNetworks;

/** Random combinations of all planning options, against brute force. */
@Timeout(120)
class PlanningTest {
  private final Solving solving = Solving.of(new ExactSolver());
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void theOptimumTheAlternativesAndTheProofAreThoseOfBruteForce(Rule rule) {
    for (int trial = 0; trial < 250; trial++) {
      Problem problem = problem(rule, 3 + random.nextInt(7));
      Solution solution =
          solving.solve(problem.withAlternatives(Problem.MOST_ALTERNATIVES).withProof(true));
      List<NodeSet> valid = placements(problem, survives(problem));
      if (valid.isEmpty()) {
        assertThat(solution.status()).isEqualTo(Solution.Status.INFEASIBLE);
        continue;
      }
      long optimum = cheapest(problem, valid);
      List<NodeSet> cheapest =
          valid.stream().filter(one -> problem.costs().units(one) == optimum).toList();
      assertThat(solution.lowerBound()).isEqualTo(problem.costs().amount(optimum));
      assertThat(solution.sensors()).isIn(cheapest);
      List<NodeSet> minimal =
          cheapest.stream()
              .filter(
                  one -> one.stream().noneMatch(v -> cheapest.contains(one.minus(NodeSet.of(v)))))
              .toList();
      if (problem.prefersRedundancy()) {
        assertThat(cheapest)
            .allMatch(one -> problem.redundancy(one) <= problem.redundancy(solution.sensors()));
      } else {
        assertThat(solution.sensors()).isIn(minimal);
      }
      Evidence.Alternatives listed = solution.evidence(Evidence.Alternatives.class).orElseThrow();
      assertThat(listed.placements()).containsExactlyInAnyOrderElementsOf(minimal);
      assertThat(listed.complete()).isTrue();
      assertProves(solution.proof().orElseThrow(), problem, valid);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStopGivesAValidPlacementAndATrueBound(Rule rule) {
    for (int trial = 0; trial < 30; trial++) {
      Problem problem = problem(rule, 150).withRedundancyPreferred(false);
      Solution full = solving.solve(problem);
      Solution cut =
          solving.solve(
              problem, Settings.defaults().withTimeLimit(Duration.ofNanos(trial * 50_000L)));
      assertThat(full.lowerBound()).isEqualTo(full.cost()).isBetween(cut.lowerBound(), cut.cost());
    }
  }

  /**
   * Every valid placement hits the regions, and hitting them costs as much as the cheapest does.
   */
  private static void assertProves(Evidence.Proof proof, Problem problem, List<NodeSet> valid) {
    int demand = problem.survive().contains(Kind.SENSOR) ? 2 : 1;
    List<NodeSet> hitting =
        placements(
            problem,
            all ->
                proof.regions().stream()
                        .allMatch(region -> region.size() - region.minus(all).size() >= demand)
                    && proof.outageRegions().stream()
                        .noneMatch(outage -> outage.region().minus(all).equals(outage.region())));
    assertThat(Set.copyOf(hitting).containsAll(valid)).isTrue();
    assertThat(cheapest(problem, hitting)).isEqualTo(cheapest(problem, valid));
  }

  private Problem problem(Rule rule, int nodes) {
    boolean directed = rule != Rule.KIRCHHOFF && random.nextInt(4) == 0;
    Network network =
        nodes < 10 && random.nextInt(4) == 0
            ? RandomNetworks.any(random, nodes, directed)
            : RandomNetworks.meshed(random, nodes, random.nextInt(nodes), directed);
    Set<Kind> survive = EnumSet.allOf(Kind.class);
    survive.removeIf(kind -> random.nextInt(3) > 0);
    Map<Integer, BigDecimal> costs = new HashMap<>();
    for (int node : RandomNetworks.subset(random, network, random.nextInt(2) * 0.7).toArray()) {
      costs.put(node, BigDecimal.valueOf(5L * random.nextInt(6), 1));
    }
    return Problem.of(network, rule)
        .withSurvival(survive)
        .withCosts(Costs.of(network.nodeCount(), costs))
        .withInstalled(RandomNetworks.subset(random, network, random.nextInt(2) * 0.15))
        .withForbidden(RandomNetworks.subset(random, network, random.nextInt(2) * 1.5 / nodes))
        .withRedundancyPreferred(random.nextInt(3) == 0);
  }

  private static Predicate<NodeSet> survives(Problem problem) {
    Network network = problem.network();
    BruteForce stepwise = new BruteForce(network, problem.rule().propagating(network));
    BruteForce intact = problem.rule() == Rule.KIRCHHOFF ? stepwise.byKirchhoff() : stepwise;
    List<BruteForce> cases = new ArrayList<>(List.of(intact));
    for (int from = 0;
        from < network.nodeCount() && problem.survive().contains(Kind.LINE);
        from++) {
      for (int to : network.out().neighbors(from)) {
        cases.add(
            network.directed()
                ? intact.without(from, to)
                : intact.without(from, to).without(to, from));
      }
    }
    int nodes = network.nodeCount();
    return all ->
        cases.stream().allMatch(one -> one.observed(all).size() == nodes)
            && (!problem.survive().contains(Kind.SENSOR)
                || all.stream()
                    .allMatch(
                        lost -> intact.observed(all.minus(NodeSet.of(lost))).size() == nodes));
  }

  /** The sets of open sites that, with the installed sensors, pass the test. */
  private static List<NodeSet> placements(Problem problem, Predicate<NodeSet> test) {
    NodeSet open = problem.openSites();
    return IntStream.range(0, 1 << open.size())
        .mapToObj(bits -> IntStream.range(0, open.size()).filter(i -> (bits >> i & 1) != 0))
        .map(ranks -> NodeSet.of(ranks.map(open::get).toArray()))
        .filter(sensors -> test.test(sensors.union(problem.installed())))
        .toList();
  }

  private static long cheapest(Problem problem, List<NodeSet> placements) {
    return placements.stream().mapToLong(problem.costs()::units).min().orElseThrow();
  }
}

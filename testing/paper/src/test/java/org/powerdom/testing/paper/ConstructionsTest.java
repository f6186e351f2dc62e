package org.powerdom.testing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.junit.jupiter.api.Test;
import org.powerdom.generators.Families;
import org.powerdom.generators.MinRep;
import org.powerdom.generators.Reduction;
import org.powerdom.model.Graphs;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.propagation.Rule;
import org.powerdom.solvers.exact.ExactSolver;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;
import org.powerdom.testing.fixtures.BruteForce;
import org.powerdom.testing.fixtures.RandomNetworks;

/** The paper's claims about its reductions, the nested triangles and contraction. */
class ConstructionsTest {
  private static final List<MinRep> INSTANCES =
      IntStream.range(0, 26).mapToObj(i -> MinRep.random(2 + i % 2, 2, i / 2, i)).toList();

  private final Solving solving = Solving.of(new ExactSolver());

  @Test
  void theReductionFromMinRepRaisesTheOptimumByOne() {
    INSTANCES.forEach(source -> assertOptimumPlusOne(source, Reduction.fromMinRep(source)));
  }

  @Test
  void theDirectedReductionFromMinRepRaisesTheOptimumByOne() {
    INSTANCES.forEach(source -> assertOptimumPlusOne(source, Reduction.fromMinRepAcyclic(source)));
  }

  @Test
  void theDirectedReductionIsAcyclic() {
    for (MinRep source : INSTANCES) {
      Network target = Reduction.fromMinRepAcyclic(source).target();
      assertThat(new CycleDetector<>(Graphs.toGraph(target)).detectCycles()).isFalse();
    }
  }

  @Test
  void theReductionsHaveTheStatedNumbersOfNodes() {
    for (MinRep source : INSTANCES) {
      int nodes = source.graph().nodeCount();
      int edges = source.graph().edgeCount();
      assertThat(Reduction.fromMinRep(source).target().nodeCount())
          .isEqualTo(4 + nodes + 3 * 4 * edges);
      assertThat(Reduction.fromMinRepAcyclic(source).target().nodeCount())
          .isEqualTo(1 + nodes + 4 * (6 * edges + source.superEdges().size()))
          .isLessThanOrEqualTo(1 + nodes + 7 * 4 * edges);
    }
  }

  @Test
  void anyObservingPlacementLiftsToASmallerCover() {
    Random random = new Random(1);
    for (MinRep source : INSTANCES) {
      for (Reduction reduction :
          List.of(Reduction.fromMinRep(source), Reduction.fromMinRepAcyclic(source))) {
        NodeSet placement = randomMinimalPlacement(reduction.target(), random);
        NodeSet cover = reduction.lift(placement);
        assertThat(covers(source, cover)).isTrue();
        assertThat(cover.size()).isLessThan(placement.size());
      }
    }
  }

  @Test
  void pendantLeavesTurnDominationIntoPowerDomination() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Network source = RandomNetworks.any(random, 10, round % 2 == 0);
      Reduction reduction = Reduction.fromDominatingSet(source);
      NodeSet placement = randomMinimalPlacement(reduction.target(), random);
      NodeSet lifted = reduction.lift(placement);

      assertThat(new BruteForce(source, NodeSet.empty()).optimum())
          .hasValue(optimal(reduction.target(), Rule.ALL).size());
      assertThat(Observation.of(source, Rule.NONE, lifted).isComplete()).isTrue();
      assertThat(lifted.size()).isLessThanOrEqualTo(placement.size());
    }
  }

  @Test
  void nestedTrianglesNeedOneSensorButALinearDominatingSet() {
    for (int count = 1; count <= 12; count++) {
      Network triangles = Families.triangles(count);
      assertThat(optimal(triangles, Rule.ALL).size()).isOne();
      assertThat(5 * optimal(triangles, Rule.NONE).size()).isGreaterThanOrEqualTo(3 * count);
    }
  }

  @Test
  void contractionRaisesTheOptimumFromOneToLinear() {
    for (int marked = 1; marked <= 12; marked++) {
      Network graph = Families.contraction(marked);
      Network contracted = Families.contracted(marked);
      var isomorphism =
          new VF2GraphIsomorphismInspector<>(
              Graphs.toGraph(contractMarkedEdges(graph)), Graphs.toGraph(contracted));

      assertThat(isomorphism.isomorphismExists()).isTrue();
      assertThat(optimal(graph, Rule.ALL).size()).isOne();
      assertThat(optimal(contracted, Rule.ALL).size()).isEqualTo(marked);
    }
  }

  private void assertOptimumPlusOne(MinRep source, Reduction reduction) {
    int nodes = source.graph().nodeCount();
    int optimum =
        IntStream.range(0, 1 << nodes)
            .filter(set -> covers(source, NodeSet.where(nodes, node -> (set >> node & 1) == 1)))
            .map(Integer::bitCount)
            .min()
            .orElseThrow();
    NodeSet placement = optimal(reduction.target(), Rule.ALL);

    assertThat(placement.size()).isEqualTo(optimum + 1);
    assertThat(reduction.lift(placement).size()).isEqualTo(optimum);
    assertThat(covers(source, reduction.lift(placement))).isTrue();
  }

  private static boolean covers(MinRep source, NodeSet nodes) {
    return source.superEdges().stream()
        .allMatch(
            edges -> edges.stream().anyMatch(e -> nodes.contains(e.a()) && nodes.contains(e.b())));
  }

  private NodeSet optimal(Network network, Rule rule) {
    Solution solution = solving.solve(Problem.of(network, rule), Settings.defaults());
    assertThat(solution.lowerBound().intValueExact()).isEqualTo(solution.sensors().size());
    return solution.sensors();
  }

  /** Drops nodes in random order, so that what is left lies mostly in the gadgets. */
  private static NodeSet randomMinimalPlacement(Network network, Random random) {
    NodeSet placement = network.allowed();
    for (int node : random.ints(0, placement.size()).distinct().limit(placement.size()).toArray()) {
      NodeSet fewer = placement.minus(NodeSet.of(node));
      placement = Observation.of(network, Rule.ALL, fewer).isComplete() ? fewer : placement;
    }
    return placement;
  }

  /** The marked edges join the first two nodes of each four that follow the shared one. */
  private static Network contractMarkedEdges(Network graph) {
    NetworkBuilder merged = new NetworkBuilder();
    for (int from = 0; from < graph.nodeCount(); from++) {
      for (int to : graph.out().neighbors(from)) {
        merged.edge(
            graph.name(from % 4 == 2 ? from - 1 : from), graph.name(to % 4 == 2 ? to - 1 : to));
      }
    }
    return merged.build();
  }
}

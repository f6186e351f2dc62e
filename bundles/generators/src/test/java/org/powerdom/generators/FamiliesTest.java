package org.powerdom.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.powerdom.model.Graphs;
import org.powerdom.model.Islands;
import org.powerdom.model.Network;
import org.powerdom.model.Position;

class FamiliesTest {
  @Test
  void planarFamiliesAreDrawnWithoutCrossings() {
    List<Network> graphs = new ArrayList<>();
    graphs.addAll(List.of(Families.grid(3, 4), Families.greedyTrap(1, 1)));
    graphs.addAll(List.of(Families.proximityTrap(1), RandomFamilies.planar(60, 1)));
    for (int size : new int[] {1, 2, 9}) {
      graphs.addAll(
          List.of(Families.triangles(size), Families.contraction(size), Families.contracted(size)));
    }
    for (Network graph : graphs) {
      List<Point2D> points = new ArrayList<>();
      List<Line2D> lines = new ArrayList<>();
      for (int node = 0; node < graph.nodeCount(); node++) {
        Position at = graph.position(node).orElseThrow();
        points.add(new Point2D.Double(at.x(), at.y()));
        for (int neighbor : graph.out().neighbors(node)) {
          if (neighbor < node) {
            lines.add(new Line2D.Double(points.get(neighbor), points.get(node)));
          }
        }
      }
      assertThat(points).doesNotHaveDuplicates();
      assertThat(lines).noneMatch(line -> lines.stream().anyMatch(other -> cross(line, other)));
    }
  }

  private static boolean cross(Line2D one, Line2D other) {
    return one.intersectsLine(other)
        && Stream.of(one.getP1(), one.getP2(), other.getP1(), other.getP2()).distinct().count()
            == 4;
  }

  @Test
  void planarFamiliesArePlanarAndConnected() {
    List<Network> graphs = new ArrayList<>();
    graphs.addAll(List.of(Families.greedyTrap(1, 2), Families.proximityTrap(1)));
    graphs.addAll(List.of(Families.triangles(5), Families.contraction(4), Families.contracted(4)));
    for (int nodes = 1; nodes < 80; nodes++) {
      graphs.add(RandomFamilies.planar(nodes, nodes));
    }
    for (Network graph : graphs) {
      assertThat(new BoyerMyrvoldPlanarityInspector<>(Graphs.toGraph(graph)).isPlanar()).isTrue();
      assertThat(new Islands(graph).count()).isOne();
    }
  }

  @Test
  void aGridIsNumberedRowByRow() {
    assertThat(edges(Families.grid(2, 3))).isEqualTo("1-2 1-4 2-3 2-5 3-6 4-5 5-6");
  }

  @Test
  void aTreeIsConnectedWithOneEdgeFewerThanNodes() {
    Network tree = RandomFamilies.tree(500, 1);

    assertThat(tree.edgeCount()).isEqualTo(499);
    assertThat(new Islands(tree).count()).isOne();
  }

  @Test
  void eliminatingAPartialKTreeBackwardsShowsItsWidth() {
    for (int seed = 0; seed < 40; seed++) {
      int k = 1 + seed % 5;
      Network network = RandomFamilies.partialKTree(1 + 2 * seed, k, seed);
      assertThat(new Islands(network).count()).isOne();
      Graph<String, DefaultEdge> graph = Graphs.toGraph(network);
      for (int node = network.nodeCount() - 1; node >= 0; node--) {
        List<String> bag = org.jgrapht.Graphs.neighborListOf(graph, network.name(node));
        assertThat(bag).hasSizeLessThanOrEqualTo(k);
        for (int i = 0; i < bag.size(); i++) {
          for (String other : bag.subList(0, i)) {
            graph.addEdge(bag.get(i), other);
          }
        }
        graph.removeVertex(network.name(node));
      }
    }
  }

  @Test
  void theSeedAloneDecidesTheGraph() {
    for (LongFunction<Network> family :
        List.<LongFunction<Network>>of(
            seed -> RandomFamilies.tree(40, seed),
            seed -> RandomFamilies.partialKTree(40, 3, seed),
            seed -> RandomFamilies.planar(40, seed),
            seed -> MinRep.random(3, 3, 12, seed).graph())) {
      assertThat(edges(family.apply(1)))
          .isEqualTo(edges(family.apply(1)))
          .isNotEqualTo(edges(family.apply(2)));
    }
  }

  @Test
  void sizesPastTheLimitsAreRefusedWithoutOverflow() {
    int most = Integer.MAX_VALUE;
    for (Supplier<?> family :
        List.<Supplier<?>>of(
            () -> Families.grid(65_536, 65_536),
            () -> Families.triangles(most),
            () -> Families.greedyTrap(most, most),
            () -> Families.proximityTrap(most),
            () -> Families.contraction(most),
            () -> RandomFamilies.partialKTree(1_000_000, most, 0),
            () -> MinRep.random(most, most, 1, 0),
            () -> Reduction.fromMinRepAcyclic(MinRep.random(1, 400, 90_000, 0)))) {
      assertThatIllegalArgumentException().isThrownBy(family::get).withMessageContaining("limit");
    }
  }

  private static String edges(Network network) {
    List<String> edges = new ArrayList<>();
    for (int from = 0; from < network.nodeCount(); from++) {
      for (int to : network.out().neighbors(from)) {
        if (from < to) {
          edges.add(network.name(from) + "-" + network.name(to));
        }
      }
    }
    return String.join(" ", edges);
  }
}

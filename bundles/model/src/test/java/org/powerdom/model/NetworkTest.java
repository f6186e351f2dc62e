package org.powerdom.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Test
  void repeatedEdgesAndLoopsLeaveASimpleGraph() {
    Network network = new NetworkBuilder().edge("b", "a").edge("a", "b").edge("c", "c").build();
    assertThat(network.names()).containsExactly("b", "a", "c");
    assertThat(network.edgeCount()).isEqualTo(1);
    assertThat(network.circuits(0, 1)).isEqualTo(1);
    assertThat(network.circuits(0, 2)).isZero();
    assertThat(new Islands(network).count()).isEqualTo(2);
  }

  @Test
  void circuitsAddUpWhicheverWayTheyAreGiven() {
    NetworkBuilder builder = new NetworkBuilder();
    int a = builder.node("a");
    int b = builder.node("b");
    Network network = builder.circuits(a, b, 2).circuits(b, a, 1).build();
    assertThat(network.circuits(a, b)).isEqualTo(3);
    assertThat(network.circuits(b, a)).isEqualTo(3);
  }

  @Test
  void directedNetworksKeepAntiparallelEdgesApart() {
    Network network =
        new NetworkBuilder().edge("a", "b").edge("b", "a").edge("c", "b").directed(true).build();
    assertThat(network.edgeCount()).isEqualTo(3);
    assertThat(network.out().neighbors(1)).containsExactly(0);
    assertThat(network.in().neighbors(1)).containsExactly(0, 2);
    assertThat(network.underlying().neighbors(2)).containsExactly(1);
  }

  @Test
  void havingNoZeroInjectionNodesDiffersFromNotSaying() {
    NetworkBuilder builder = new NetworkBuilder().edge("a", "b");
    assertThat(builder.build().zeroInjection()).isEmpty();
    assertThat(builder.zeroInjection(0, false).build().zeroInjection()).contains(NodeSet.empty());
  }

  @Test
  void aBuiltNetworkIgnoresItsBuilder() {
    NetworkBuilder builder = new NetworkBuilder().edge("a", "b").alias(0, "first");
    Network network = builder.build();
    builder.edge("b", "c").forbid(0);
    assertThat(network.find("first")).hasValue(0);
    assertThat(network.find("c")).isEmpty();
    assertThat(network.forbidden().isEmpty()).isTrue();
  }

  @Test
  void marksMustNameNodes() {
    Network network = new NetworkBuilder().edge("a", "b").build();
    assertThatIllegalArgumentException().isThrownBy(() -> network.withForbidden(NodeSet.of(2)));
  }

  @Test
  void convertsToAndFromJgrapht() {
    Graph<Integer, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    graph.addVertex(7);
    graph.addVertex(3);
    graph.addEdge(3, 7);
    graph.addEdge(3, 7);
    graph.addEdge(3, 3);
    Network network = Graphs.toNetwork(graph);
    assertThat(network.circuits(1, 0)).isEqualTo(2);
    assertThat(Graphs.toGraph(network)).hasToString("([7, 3], [(3,7)])");
    assertThat(Graphs.nodes(graph, vertex -> vertex < 5)).isEqualTo(NodeSet.of(1));
    assertThat(Graphs.vertices(graph, NodeSet.of(1))).containsExactly(3);
    assertThatIllegalArgumentException().isThrownBy(() -> Graphs.toNetwork(graph, v -> "same"));
  }

  @Test
  void nodeSetsAreSortedAndFreeOfRepeats() {
    NodeSet set = NodeSet.of(5, 1, 5, 3);
    assertThat(set.toArray()).containsExactly(1, 3, 5);
    assertThat(set.union(NodeSet.of(2, 3)).minus(NodeSet.of(1))).isEqualTo(NodeSet.of(2, 3, 5));
  }
}

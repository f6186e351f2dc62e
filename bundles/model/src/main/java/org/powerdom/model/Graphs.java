package org.powerdom.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;

/** Converts between networks and JGraphT graphs. */
public final class Graphs {
  private Graphs() {}

  /** The network of a graph, with each vertex named by its {@code toString}. */
  public static <V, E> Network toNetwork(Graph<V, E> graph) {
    return toNetwork(graph, String::valueOf);
  }

  /**
   * The network of a graph. Nodes are numbered in the order of the vertex set, parallel edges
   * become circuits, and self-loops are dropped.
   *
   * @throws IllegalArgumentException if two vertices get the same name
   */
  public static <V, E> Network toNetwork(Graph<V, E> graph, Function<? super V, String> naming) {
    NetworkBuilder builder = new NetworkBuilder().directed(graph.getType().isDirected());
    Map<V, Integer> nodes = new HashMap<>();
    for (V vertex : graph.vertexSet()) {
      String name = naming.apply(vertex);
      if (builder.find(name).isPresent()) {
        throw new IllegalArgumentException("two vertices have the name " + name);
      }
      nodes.put(vertex, builder.node(name));
    }
    for (E edge : graph.edgeSet()) {
      builder.circuits(
          Objects.requireNonNull(nodes.get(graph.getEdgeSource(edge))),
          Objects.requireNonNull(nodes.get(graph.getEdgeTarget(edge))),
          1);
    }
    return builder.build();
  }

  /** The nodes that {@link #toNetwork} makes of the vertices that pass the test. */
  public static <V> NodeSet nodes(Graph<V, ?> graph, Predicate<? super V> test) {
    List<V> vertices = List.copyOf(graph.vertexSet());
    return NodeSet.where(vertices.size(), node -> test.test(vertices.get(node)));
  }

  /** The vertices that {@link #toNetwork} made these nodes of. The graph must be unchanged. */
  public static <V> List<V> vertices(Graph<V, ?> graph, NodeSet nodes) {
    return nodes.stream().mapToObj(List.copyOf(graph.vertexSet())::get).toList();
  }

  /** A fresh simple graph on the network's node names, with one edge for each joined pair. */
  public static Graph<String, DefaultEdge> toGraph(Network network) {
    Graph<String, DefaultEdge> graph =
        network.directed()
            ? new SimpleDirectedGraph<>(DefaultEdge.class)
            : new SimpleGraph<>(DefaultEdge.class);
    network.names().forEach(graph::addVertex);
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int neighbor : network.out().neighbors(node)) {
        graph.addEdge(network.name(node), network.name(neighbor));
      }
    }
    return graph;
  }
}

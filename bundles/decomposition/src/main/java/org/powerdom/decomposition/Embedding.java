package org.powerdom.decomposition;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.PlanarityTestingAlgorithm;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.powerdom.model.Adjacency;
import org.powerdom.model.NodeSet;

/** JGraphT's planarity test (Boyer and Myrvold), with its answers as node numbers. */
final class Embedding {
  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  private final PlanarityTestingAlgorithm<Integer, DefaultEdge> test;

  Embedding(Adjacency edges) {
    for (int node = 0; node < edges.nodeCount(); node++) {
      graph.addVertex(node);
      for (int other : edges.neighbors(node)) {
        if (other < node) {
          graph.addEdge(other, node);
        }
      }
    }
    test = new BoyerMyrvoldPlanarityInspector<>(graph);
  }

  boolean exists() {
    return test.isPlanar();
  }

  /** The neighbors of each node, in the order in which a drawing has them around it. */
  int[][] rotations() {
    PlanarityTestingAlgorithm.Embedding<Integer, DefaultEdge> drawing = test.getEmbedding();
    int[][] rotations = new int[graph.vertexSet().size()][];
    for (int node : graph.vertexSet()) {
      rotations[node] =
          drawing.getEdgesAround(node).stream()
              .mapToInt(edge -> Graphs.getOppositeVertex(graph, edge, node))
              .toArray();
    }
    return rotations;
  }

  /** The branch nodes of a subdivided K5 or K3,3, if there is no embedding. */
  NodeSet branchNodes() {
    Graph<Integer, DefaultEdge> paths = test.getKuratowskiSubdivision();
    return NodeSet.where(
        graph.vertexSet().size(), node -> paths.containsVertex(node) && paths.degreeOf(node) > 2);
  }
}

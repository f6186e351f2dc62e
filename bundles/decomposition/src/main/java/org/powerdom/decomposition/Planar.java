package org.powerdom.decomposition;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;

/** Tree decompositions of planar networks. */
public final class Planar {
  /** A decomposition, or the reason why the network is not planar. */
  public sealed interface Result {}

  /**
   * The network is planar.
   *
   * @param decomposition its decomposition
   */
  public record Decomposed(TreeDecomposition decomposition) implements Result {}

  /**
   * The network holds a subdivision of K5 or K3,3.
   *
   * @param branchNodes the five or six nodes where its paths meet
   */
  public record Obstruction(NodeSet branchNodes) implements Result {
    /** A clause that says that the network is not planar, and names these nodes. */
    public String message(Network network) {
      return "the network is not planar, since paths between the nodes %s form a %s"
          .formatted(
              String.join(", ", network.names(branchNodes)),
              branchNodes.size() == 5 ? "K5" : "K3,3");
    }
  }

  private Planar() {}

  /** Why the network is not planar, if it is not. */
  public static Optional<Obstruction> obstruction(Network network) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int node = 0; node < network.nodeCount(); node++) {
      graph.addVertex(node);
      for (int other : network.underlying().neighbors(node)) {
        if (other < node) {
          graph.addEdge(other, node);
        }
      }
    }
    var inspector = new BoyerMyrvoldPlanarityInspector<>(graph);
    if (inspector.isPlanar()) {
      return Optional.empty();
    }
    Graph<Integer, DefaultEdge> paths = inspector.getKuratowskiSubdivision();
    return Optional.of(
        new Obstruction(
            NodeSet.where(
                network.nodeCount(), v -> paths.containsVertex(v) && paths.degreeOf(v) > 2)));
  }

  /** The narrowest decomposition found, or the obstruction; empty if stopped before either. */
  public static Optional<Result> decompose(Network network, BooleanSupplier stop) {
    return obstruction(network)
        .map(Result.class::cast)
        .or(() -> Elimination.narrower(network, stop).map(Decomposed::new));
  }
}

package org.powerdom.testing.platform;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.solving.Problem;

/** A square grid, whose placements can be judged with none of the product's code. */
record Grid(int side) {
  Problem problem() {
    NetworkBuilder network = new NetworkBuilder();
    for (int node = 0; node < side * side; node++) {
      for (int neighbor : neighbors(node)) {
        if (node < neighbor) {
          network.edge(Integer.toString(node), Integer.toString(neighbor));
        }
      }
    }
    return Problem.of(network.build());
  }

  /** Dorfling and Henning's formula. */
  int optimum() {
    return (side + (side % 8 == 4 ? 4 : 3)) / 4;
  }

  boolean isObservedBy(Collection<String> sensors) {
    Set<Integer> observed = new HashSet<>();
    for (String sensor : sensors) {
      observed.add(Integer.valueOf(sensor));
      observed.addAll(neighbors(Integer.parseInt(sensor)));
    }
    for (int before = 0; before < observed.size(); ) {
      before = observed.size();
      for (int node : List.copyOf(observed)) {
        List<Integer> dark = neighbors(node);
        dark.removeAll(observed);
        if (dark.size() == 1) {
          observed.addAll(dark);
        }
      }
    }
    return observed.size() == side * side;
  }

  private List<Integer> neighbors(int node) {
    List<Integer> neighbors = new ArrayList<>(List.of(node - side, node + side));
    neighbors.removeIf(other -> other < 0 || other >= side * side);
    if (node % side > 0) {
      neighbors.add(node - 1);
    }
    if (node % side < side - 1) {
      neighbors.add(node + 1);
    }
    return neighbors;
  }
}

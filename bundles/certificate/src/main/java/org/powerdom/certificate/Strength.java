package org.powerdom.certificate;

import java.util.Arrays;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.Observation;
import org.powerdom.propagation.Rule;

/**
 * Tells whether a region is strong: whether sensors on all other nodes leave something unobserved.
 *
 * <p>A node outside has a sensor, so it measures all its out-neighbors and can add nothing later.
 * The outside therefore acts as one sensor with an edge to each node that it measures. {@link
 * Observation} is run on the region and that sensor, in time linear in the region's edges.
 */
final class Strength {
  private final Network network;
  private final Rule rule;
  private final NodeSet zeroInjection;

  Strength(Network network, Rule rule) {
    this.network = network;
    this.rule = rule;
    zeroInjection = network.zeroInjection().orElse(NodeSet.empty());
  }

  boolean isStrong(NodeSet region, Failure failure) {
    int[] nodes = region.toArray();
    NetworkBuilder small = new NetworkBuilder().directed(network.directed());
    for (int node : nodes) {
      small.zeroInjection(small.node(Integer.toString(node)), zeroInjection.contains(node));
    }
    int outside = small.node("outside");
    for (int rank = 0; rank < nodes.length; rank++) {
      for (int source : network.in().neighbors(nodes[rank])) {
        if (!failure.cuts(source, nodes[rank])) {
          int found = Arrays.binarySearch(nodes, source);
          small.edge(found < 0 ? outside : found, rank);
        }
      }
    }
    return !Observation.of(small.build(), rule, NodeSet.of(outside)).isComplete();
  }
}

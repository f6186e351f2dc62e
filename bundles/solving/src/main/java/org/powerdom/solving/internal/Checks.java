package org.powerdom.solving.internal;

import java.util.Optional;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.solving.Problem;

/** What the plain closure says of a problem and of a placement, in linear time. */
final class Checks {
  private Checks() {}

  /** The nodes that stay unobserved with a sensor on every allowed site, and so with any fewer. */
  static NodeSet unobservable(Problem problem) {
    Network network = problem.network();
    if (network.forbidden().isEmpty()) {
      return NodeSet.empty();
    }
    return Observation.of(network, problem.rule(), network.allowed()).unobserved();
  }

  /** What is wrong with a placement, to follow the words "a placement that". */
  static Optional<String> fault(Problem problem, NodeSet sensors) {
    Network network = problem.network();
    for (int sensor : sensors.toArray()) {
      if (sensor >= network.nodeCount()) {
        return Optional.of("uses node number " + sensor + ", which the network does not have");
      }
      if (network.forbidden().contains(sensor)) {
        return Optional.of("uses a forbidden site");
      }
    }
    int missed = Observation.of(network, problem.rule(), sensors).unobserved().size();
    return missed == 0
        ? Optional.empty()
        : Optional.of("leaves " + missed + " of " + network.nodeCount() + " nodes unobserved");
  }
}

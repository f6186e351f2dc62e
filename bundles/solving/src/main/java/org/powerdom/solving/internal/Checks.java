package org.powerdom.solving.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Blackout;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.Observation;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;

/** What the plain closure says of a problem and of a placement. */
final class Checks {
  private Checks() {}

  /** What stays unobserved with a sensor on every allowed site, and so with any fewer. */
  static Optional<Evidence.Infeasibility> infeasibility(Problem problem) {
    Network network = problem.network();
    if (network.forbidden().isEmpty() && !problem.survival().contains(Failure.Kind.SENSOR)) {
      return Optional.empty();
    }
    NodeSet all = network.allowed().union(problem.installed());
    List<Blackout> causes = new ArrayList<>();
    NodeSet unobserved = Observation.of(network, problem.rule(), all).unobserved();
    if (!unobserved.isEmpty()) {
      causes.add(new Blackout(Failure.none(), unobserved));
    }
    causes.addAll(Blackout.all(network, problem.rule(), all, problem.survival(), () -> false));
    if (causes.isEmpty()) {
      return Optional.empty();
    }
    int[] nearby = causes.stream().flatMapToInt(cause -> measurers(network, cause)).toArray();
    return Optional.of(new Evidence.Infeasibility(causes, NodeSet.of(nearby).minus(all)));
  }

  private static IntStream measurers(Network network, Blackout cause) {
    return cause.blinded().stream()
        .flatMap(
            node ->
                IntStream.concat(IntStream.of(node), IntStream.of(network.in().neighbors(node)))
                    .filter(site -> !cause.failure().cuts(site, node)));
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
      if (problem.installed().contains(sensor)) {
        return Optional.of("lists an installed sensor as new");
      }
    }
    NodeSet all = problem.installed().isEmpty() ? sensors : sensors.union(problem.installed());
    int missed = Observation.of(network, problem.rule(), all).unobserved().size();
    if (missed > 0) {
      return Optional.of("leaves " + missed + " of " + network.nodeCount() + " nodes unobserved");
    }
    return Blackout.all(network, problem.rule(), all, problem.survival(), () -> false).isEmpty()
        ? Optional.empty()
        : Optional.of("does not survive every failure");
  }
}

package org.powerdom.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;

/**
 * A failure that blinds some nodes.
 *
 * @param failure what is out
 * @param blinded the nodes that are observed without the failure, and not with it
 */
public record Blackout(Failure failure, NodeSet blinded) {
  /**
   * Each single failure of these kinds that blinds a node: sensors first, then lines, in node
   * order. Only the surroundings of a failure are propagated again. The list is cut short on a
   * stop.
   *
   * @throws IllegalArgumentException as {@link Observation#of} does
   */
  public static List<Blackout> all(
      Network network, Rule rule, NodeSet sensors, Set<Failure.Kind> kinds, BooleanSupplier stop) {
    Observation.requireFit(network, rule, sensors);
    List<Blackout> found = new ArrayList<>();
    if (kinds.isEmpty()) {
      return found;
    }
    Aftermath aftermath = new Aftermath(network, rule, sensors);
    for (Failure failure : failures(network, sensors, kinds)) {
      if (stop.getAsBoolean()) {
        break;
      }
      NodeSet blinded = aftermath.blindedBy(failure);
      if (!blinded.isEmpty()) {
        found.add(new Blackout(failure, blinded));
      }
    }
    return found;
  }

  private static List<Failure> failures(Network network, NodeSet sensors, Set<Failure.Kind> kinds) {
    List<Failure> failures = new ArrayList<>();
    if (kinds.contains(Failure.Kind.SENSOR)) {
      sensors.stream().forEach(sensor -> failures.add(new Failure.SensorLoss(sensor)));
    }
    Adjacency out = network.out();
    for (int from = 0; from < out.nodeCount() && kinds.contains(Failure.Kind.LINE); from++) {
      for (int arc = out.start(from); arc < out.end(from); arc++) {
        int to = out.target(arc);
        if ((network.directed() || from < to) && network.circuits(from, to) == 1) {
          failures.add(new Failure.LineLoss(from, to, !network.directed()));
        }
      }
    }
    return failures;
  }
}

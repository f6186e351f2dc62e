package org.powerdom.report;

import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.solving.report.Plan;

/** A plan with what it means for each node, worked out once in linear time. */
public final class Scene {
  private final Plan plan;
  private final NodeSet sensors;
  private final Observation observation;
  private final int[] redundancy;

  private Scene(Plan plan) {
    this.plan = plan;
    Network network = plan.problem().network();
    sensors = plan.sensors().union(plan.problem().installed());
    observation = Observation.of(network, plan.problem().rule(), sensors);
    redundancy = new int[network.nodeCount()];
    Adjacency out = network.out();
    for (int sensor : sensors.toArray()) {
      redundancy[sensor]++;
      for (int arc = out.start(sensor); arc < out.end(sensor); arc++) {
        redundancy[out.target(arc)]++;
      }
    }
  }

  /** What this plan shows. */
  public static Scene of(Plan plan) {
    return new Scene(plan);
  }

  /** The title, the problem, the new sensors and any solution. */
  public Plan plan() {
    return plan;
  }

  /** The problem's network. */
  public Network network() {
    return plan.problem().network();
  }

  /** What to call a node: "bus" in a grid, which is a network that knows its injections. */
  public String noun() {
    return network().zeroInjection().isPresent() ? "bus" : "node";
  }

  /** All the sensors, new and installed. */
  public NodeSet sensors() {
    return sensors;
  }

  /** Who observes each node, and in which round. */
  public Observation observation() {
    return observation;
  }

  /** What this node is in the plan. */
  public Role role(int node) {
    if (sensors.contains(node)) {
      return plan.sensors().contains(node) ? Role.NEW_SENSOR : Role.INSTALLED_SENSOR;
    }
    if (!observation.isObserved(node)) {
      return Role.UNOBSERVED;
    }
    return observation.round(node) == 0 ? Role.MEASURED : Role.INFERRED;
  }

  /** Whether the network says that this node is zero-injection, whatever the rule. */
  public boolean isZeroInjection(int node) {
    return network().zeroInjection().filter(nodes -> nodes.contains(node)).isPresent();
  }

  /** How many sensors measure this node directly, its own included. */
  public int redundancy(int node) {
    return redundancy[node];
  }

  /** The plan in plain words. Each call tries the failures of a given placement anew. */
  public Summary summary() {
    return new Wording(this).summary();
  }
}

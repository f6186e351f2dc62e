package org.powerdom.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.powerdom.model.Adjacency;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Blackout;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.Observation;
import org.powerdom.propagation.Rule;
import org.powerdom.propagation.search.Fort;

/**
 * Finds why each sensor of a placement is needed.
 *
 * <p>What stays unobserved without a sensor is a fort, so with its in-neighbors it is a strong
 * region, and no other sensor stands in it. The same holds for every fort inside. Shrinking gives
 * up after a fixed number of vain trials, so a region need not be minimal, and costs time linear in
 * the surroundings of what goes dark.
 */
final class Needs {
  private static final int MOST_VAIN_TRIALS = 32;

  /** Trying all failures takes a pass over the network for each sensor. This bounds their sum. */
  private static final long MOST_FAILURE_WORK = 500_000;

  private final Network network;
  private final Rule rule;
  private final NodeSet sensors;
  private final Set<Failure.Kind> survive;
  private final boolean complete;
  private final Fort fort;
  private final Map<Failure, NodeSet> losses = new HashMap<>();
  private final Set<Failure> fatal;

  Needs(Network network, Rule rule, NodeSet sensors, Set<Failure.Kind> survive) {
    this.network = network;
    this.rule = rule;
    this.sensors = sensors;
    this.survive = survive;
    complete = Observation.of(network, rule, sensors).isComplete();
    fort = new Fort(network, rule);
    for (Blackout loss : blackouts(sensors, Set.of(Failure.Kind.SENSOR))) {
      losses.put(loss.failure(), loss.blinded());
    }
    fatal =
        blackouts(sensors, triesFailures() ? survive : Set.of()).stream()
            .map(Blackout::failure)
            .collect(Collectors.toSet());
  }

  /** Whether the network is small enough to look for the failure that needs a reserve sensor. */
  boolean triesFailures() {
    return sensors.size() * ((long) network.nodeCount() + network.edgeCount()) <= MOST_FAILURE_WORK;
  }

  Need of(int sensor) {
    NodeSet dark = losses.get(new Failure.SensorLoss(sensor));
    if (dark != null) {
      return need(new Failure.None(), dark);
    }
    if (survive.isEmpty() || !triesFailures()) {
      return Need.NONE;
    }
    return blackouts(sensors.minus(NodeSet.of(sensor)), survive).stream()
        .filter(blackout -> !fatal.contains(blackout.failure()))
        .findFirst()
        .map(blackout -> need(blackout.failure(), blackout.blinded()))
        .orElse(Need.NONE);
  }

  private List<Blackout> blackouts(NodeSet working, Set<Failure.Kind> kinds) {
    return Blackout.all(network, rule, working, kinds, () -> false);
  }

  private Need need(Failure failure, NodeSet dark) {
    if (rule != Rule.KIRCHHOFF) {
      return new Need(failure, dark, shrunkRegion(failure, dark));
    }
    // Beside nodes that are unobserved anyway, the dark ones alone may have enough equations.
    return new Need(failure, dark, complete ? withInNeighbors(failure, dark) : NodeSet.empty());
  }

  private NodeSet shrunkRegion(Failure failure, NodeSet dark) {
    fort.clear(failure);
    dark.stream().forEach(fort::add);
    if (!fort.settle()) {
      return NodeSet.empty();
    }
    int vainTrials = 0;
    for (int site : fort.region()) {
      if (vainTrials < MOST_VAIN_TRIALS && fort.regionContains(site) && !fort.shrinkBy(site)) {
        vainTrials++;
      }
    }
    return NodeSet.of(fort.region());
  }

  private NodeSet withInNeighbors(Failure failure, NodeSet nodes) {
    Adjacency in = network.in();
    IntStream sources =
        nodes.stream()
            .flatMap(to -> IntStream.of(in.neighbors(to)).filter(from -> !failure.cuts(from, to)));
    return nodes.union(NodeSet.of(sources.toArray()));
  }
}

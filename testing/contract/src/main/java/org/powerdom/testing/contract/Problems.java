package org.powerdom.testing.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Costs;
import org.powerdom.solving.Option;
import org.powerdom.solving.Problem;
import org.powerdom.testing.fixtures.RandomNetworks;

/** The problems that the contract poses. */
final class Problems {
  private Problems() {}

  /** Networks with no nodes, no edges, islands and parallel circuits. */
  static List<Network> degenerateNetworks() {
    List<Network> networks = new ArrayList<>();
    for (boolean directed : new boolean[] {false, true}) {
      networks.add(isolated(0, directed).build());
      networks.add(isolated(1, directed).build());
      networks.add(isolated(4, directed).build());
      networks.add(isolated(2, directed).edge(0, 1).forbid(1).build());
      networks.add(isolated(3, directed).edge(0, 1).edge(1, 2).circuits(0, 1, 2).build());
      networks.add(isolated(7, directed).edge(0, 1).edge(2, 1).edge(3, 4).edge(4, 5).build());
    }
    return networks;
  }

  private static NetworkBuilder isolated(int nodes, boolean directed) {
    NetworkBuilder builder = new NetworkBuilder().directed(directed);
    for (int node = 0; node < nodes; node++) {
      builder.zeroInjection(builder.node("n" + node), node % 2 == 1);
    }
    return builder;
  }

  /** Each network under each rule that every solver knows, with no option. */
  static List<Problem> plain(List<Network> networks) {
    return networks.stream()
        .flatMap(network -> Rule.STEPWISE.stream().map(rule -> pose(network, rule)))
        .toList();
  }

  /** For each network a problem with this option, and every other time some of the claimed too. */
  static List<Problem> asking(
      Option option, Set<Option> claimed, List<Network> networks, Random random) {
    List<Problem> problems = new ArrayList<>();
    for (Network network : networks) {
      boolean alone = random.nextBoolean();
      Set<Option> asked = EnumSet.allOf(Option.class);
      asked.removeIf(other -> alone || !claimed.contains(other) || random.nextInt(3) > 0);
      asked.add(option);
      problems.add(problem(network, asked, random));
    }
    problems.removeIf(problem -> !problem.options().contains(option));
    return problems;
  }

  private static Problem problem(Network network, Set<Option> asked, Random random) {
    Rule rule =
        asked.contains(Option.KIRCHHOFF) && !network.directed()
            ? Rule.KIRCHHOFF
            : Rule.STEPWISE.get(random.nextInt(Rule.STEPWISE.size()));
    Set<Failure.Kind> survive = EnumSet.noneOf(Failure.Kind.class);
    if (asked.contains(Option.SURVIVE_SENSOR)) {
      survive.add(Failure.Kind.SENSOR);
    }
    if (asked.contains(Option.SURVIVE_LINE)) {
      survive.add(Failure.Kind.LINE);
    }
    return pose(network, rule)
        .withInstalled(
            asked.contains(Option.INSTALLED)
                ? RandomNetworks.subset(random, network, 0.2)
                : NodeSet.empty())
        .withCosts(asked.contains(Option.COSTS) ? costs(network, random) : Costs.ALL_ONE)
        .withSurvival(survive)
        .withRedundancyPreferred(asked.contains(Option.REDUNDANCY))
        .withAlternatives(asked.contains(Option.ALTERNATIVES) ? 1 + random.nextInt(12) : 0)
        .withProof(asked.contains(Option.PROOF));
  }

  /** From 0 to 2.5 in halves, so that there are ties and free sites, and a unit is not 1. */
  private static Costs costs(Network network, Random random) {
    Map<Integer, BigDecimal> costs = new HashMap<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      costs.put(node, BigDecimal.valueOf(5L * random.nextInt(6), 1));
    }
    return Costs.of(network.nodeCount(), costs);
  }

  /** A network that does not say which nodes are zero-injection is taken to have none. */
  private static Problem pose(Network network, Rule rule) {
    return Problem.of(network.withZeroInjection(Rule.ZERO_INJECTION.propagating(network)), rule);
  }
}

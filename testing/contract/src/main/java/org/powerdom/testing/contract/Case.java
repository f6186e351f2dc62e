package org.powerdom.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Problem;
import org.powerdom.testing.fixtures.BruteForce;

/** A small problem with what brute force knows of it. It prints in full, to be reproduced. */
final class Case {
  private final Problem problem;
  private final BruteForce bruteForce;
  private final OptionalInt optimum;

  Case(Problem problem) {
    this.problem = problem;
    bruteForce = new BruteForce(problem.network(), problem.rule().propagating(problem.network()));
    optimum = bruteForce.optimum();
  }

  Problem problem() {
    return problem;
  }

  boolean isFeasible() {
    return optimum.isPresent();
  }

  int optimum() {
    return optimum.orElseThrow();
  }

  void assertValid(NodeSet sensors) {
    Network network = problem.network();
    assertThat(sensors.stream())
        .as("the sensors %s on %s", sensors, this)
        .allMatch(node -> node < network.nodeCount() && !network.forbidden().contains(node));
    assertThat(bruteForce.observed(sensors).size())
        .as("the nodes that %s observe on %s", sensors, this)
        .isEqualTo(network.nodeCount());
  }

  @Override
  public String toString() {
    Network network = problem.network();
    return "the %s under rule %s, with out-neighbors %s, zero-injection %s and forbidden %s"
        .formatted(
            network,
            problem.rule(),
            IntStream.range(0, network.nodeCount())
                .mapToObj(node -> node + ":" + Arrays.toString(network.out().neighbors(node)))
                .toList(),
            network.zeroInjection().orElse(NodeSet.empty()),
            network.forbidden());
  }
}

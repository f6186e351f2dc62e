package org.powerdom.solving;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.powerdom.decomposition.TreeDecomposition;
import org.powerdom.decomposition.Violation;
import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;

/** What is asked: the fewest sensors on allowed sites that observe a network under a rule. */
public final class Problem {
  private final Network network;
  private final Rule rule;
  private final @Nullable TreeDecomposition decomposition;

  private Problem(Network network, Rule rule, @Nullable TreeDecomposition decomposition) {
    this.network = network;
    this.rule = rule;
    this.decomposition = decomposition;
  }

  /** The problem under the network's {@linkplain Rule#defaultFor default rule}. */
  public static Problem of(Network network) {
    return of(network, Rule.defaultFor(network));
  }

  /** The problem under this rule. */
  public static Problem of(Network network, Rule rule) {
    return new Problem(network, rule, null);
  }

  /**
   * This problem with a tree decomposition, for the solvers that work on one.
   *
   * @throws IllegalArgumentException if it is no decomposition of the network
   */
  public Problem withDecomposition(TreeDecomposition given) {
    Optional<Violation> violation = given.violation(network);
    if (violation.isPresent()) {
      throw new IllegalArgumentException(violation.get().message());
    }
    return new Problem(network, rule, given);
  }

  /** The tree decomposition to use, if one was given. It is valid for the network. */
  public Optional<TreeDecomposition> decomposition() {
    return Optional.ofNullable(decomposition);
  }

  /** The network, with its forbidden sites. */
  public Network network() {
    return network;
  }

  /** The rule of observation. */
  public Rule rule() {
    return rule;
  }
}

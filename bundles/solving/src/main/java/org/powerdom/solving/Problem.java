package org.powerdom.solving;

import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;

/** What is asked: the fewest sensors on allowed sites that observe a network under a rule. */
public final class Problem {
  private final Network network;
  private final Rule rule;

  private Problem(Network network, Rule rule) {
    this.network = network;
    this.rule = rule;
  }

  /** The problem under the network's {@linkplain Rule#defaultFor default rule}. */
  public static Problem of(Network network) {
    return of(network, Rule.defaultFor(network));
  }

  /** The problem under this rule. */
  public static Problem of(Network network, Rule rule) {
    return new Problem(network, rule);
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

package org.powerdom.benchmarks;

import java.util.Map;
import java.util.Optional;
import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;

/** What is asked of a network. A row's options reach every contender through here alone. */
record Variant(Rule rule) {
  /** The variant that these cells name, unless the product cannot solve it. */
  static Optional<Variant> of(Map<String, String> cells) {
    return cells.containsKey("survive")
        ? Optional.empty()
        : Rule.labelled(cells.getOrDefault("rule", "")).map(Variant::new);
  }

  /** The inverse of {@link #of}. The keys are also the placeholders of a baseline. */
  Map<String, String> cells() {
    return Map.of("rule", rule.label());
  }

  Problem problem(Network network) {
    return Problem.of(network, rule);
  }

  @Override
  public String toString() {
    return rule.label();
  }
}

package org.powerdom.benchmarks;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.powerdom.model.Network;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;

/** What is asked of a network. A row's options reach every contender through here alone. */
record Variant(Rule rule, Set<Failure.Kind> survive) {
  Variant(Rule rule) {
    this(rule, Set.of());
  }

  /** The variant that these cells name, unless the product cannot solve it. */
  static Optional<Variant> of(Map<String, String> cells) {
    List<String> named = Arrays.asList(cells.getOrDefault("survive", "").split(",", -1));
    Set<Failure.Kind> kinds = EnumSet.allOf(Failure.Kind.class);
    kinds.removeIf(kind -> !named.contains(label(kind)));
    return kinds.size() < named.stream().filter(name -> !name.isEmpty()).count()
        ? Optional.empty()
        : Rule.labelled(cells.getOrDefault("rule", "")).map(rule -> new Variant(rule, kinds));
  }

  private static String label(Failure.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** The inverse of {@link #of}. The keys are also the placeholders of a baseline. */
  Map<String, String> cells() {
    return Map.of("rule", rule.label(), "survive", survived());
  }

  private String survived() {
    return survive.stream().sorted().map(Variant::label).collect(Collectors.joining(","));
  }

  boolean isPlanning() {
    return rule == Rule.KIRCHHOFF || !survive.isEmpty();
  }

  Problem problem(Network network) {
    return Problem.of(network, rule).withSurvival(survive);
  }

  @Override
  public String toString() {
    return survive.isEmpty() ? rule.label() : rule.label() + ", survive " + survived();
  }
}

package org.powerdom.shell.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Figures;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.output.Text;

/** What a placement observes: who observes whom, in which round. */
record CheckResult(Input input, NodeSet placement, Observation observation) implements Result {
  private static final int SHOWN_ROUNDS = 6;
  private static final int SHOWN_OBSERVERS = 4;

  /** The names of the nodes that have a sensor. */
  public List<String> sensors() {
    return input.network().names(placement);
  }

  /** The number of observed nodes. */
  public int observed() {
    return observation.observedCount();
  }

  /** The names of the nodes that stay unobserved. */
  public List<String> unobserved() {
    return input.network().names(observation.unobserved());
  }

  /** The number of rounds of propagation. */
  public int rounds() {
    return observation.rounds();
  }

  @Override
  public boolean negative() {
    return !observation.isComplete();
  }

  @Override
  public void describe(Text text) {
    text.line(toString());
    if (negative()) {
      text.list("Unobserved", unobserved());
    }
    input.identify(text);
    List<List<Integer>> rounds = nodesByRound();
    List<List<Integer>> shown = text.first(SHOWN_ROUNDS, rounds);
    for (int round = 0; round < shown.size(); round++) {
      describeRound(text, round, shown.get(round));
    }
    if (shown.size() < rounds.size()) {
      text.line("And " + Figures.count(rounds.size() - shown.size(), "more round") + ".");
    }
  }

  @Override
  public Map<String, ?> fields() {
    Network network = input.network();
    List<Map<String, ?>> steps = new ArrayList<>();
    for (List<Integer> round : nodesByRound()) {
      for (int node : round) {
        steps.add(
            new Fields()
                .with("node", network.name(node))
                .with("by", network.name(observation.observer(node)))
                .with("round", observation.round(node))
                .toMap());
      }
    }
    return input
        .identity()
        .with("sensors", sensors())
        .with("observed", observed())
        .with("unobserved", unobserved())
        .with("rounds", rounds())
        .with("steps", steps)
        .toMap();
  }

  @Override
  public String toString() {
    return Figures.count(placement.size(), "sensor")
        + (placement.size() == 1 ? " observes " : " observe ")
        + (negative() ? "only " + Figures.number(observed()) + " of " : "all ")
        + Figures.count(input.nodes(), "node")
        + ".";
  }

  private void describeRound(Text text, int round, List<Integer> nodes) {
    String how = round == 0 ? " measured directly" : " by propagation";
    text.line("Round " + round + ": " + Figures.count(nodes.size(), "node") + how);
    Map<Integer, List<String>> seen = new TreeMap<>();
    for (int node : nodes) {
      seen.computeIfAbsent(observation.observer(node), observer -> new ArrayList<>())
          .add(input.network().name(node));
    }
    List<Map.Entry<Integer, List<String>>> shown =
        text.first(SHOWN_OBSERVERS, List.copyOf(seen.entrySet()));
    for (Map.Entry<Integer, List<String>> entry : shown) {
      text.list(input.network().name(entry.getKey()) + " observes", entry.getValue());
    }
    if (shown.size() < seen.size()) {
      text.line("  and " + Figures.count(seen.size() - shown.size(), "more observer"));
    }
  }

  private List<List<Integer>> nodesByRound() {
    List<List<Integer>> rounds = new ArrayList<>();
    for (int node = 0; node < input.nodes(); node++) {
      if (observation.isObserved(node)) {
        while (rounds.size() <= observation.round(node)) {
          rounds.add(new ArrayList<>());
        }
        rounds.get(observation.round(node)).add(node);
      }
    }
    return rounds;
  }
}

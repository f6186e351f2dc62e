package org.powerdom.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Blackout;
import org.powerdom.propagation.Failure;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solution;
import org.powerdom.solving.report.Plan;

/** Puts a scene into words, for a reader who has not seen the command that made it. */
final class Wording {
  private static final int MOST_NAMES = 8;
  private static final int MOST_FAILURES = 3;

  private final Scene scene;
  private final Plan plan;
  private final Problem problem;
  private final Network network;
  private final List<Summary.Fact> facts = new ArrayList<>();

  Wording(Scene scene) {
    this.scene = scene;
    plan = scene.plan();
    problem = plan.problem();
    network = problem.network();
  }

  Summary summary() {
    boolean infeasible =
        plan.solution().filter(found -> found.status() == Solution.Status.INFEASIBLE).isPresent();
    add(
        "Status",
        plan.solution().map(this::status).orElse("Given: no solver chose these sensors."));
    if (!scene.observation().isComplete()) {
      add("Unobserved", names(scene.observation().unobserved()) + ".");
    }
    if (!problem.survive().isEmpty()) {
      add("Failures", failures(infeasible || plan.solution().isEmpty()));
    }
    if (!problem.costs().areEqual() && !infeasible) {
      add("Cost", price(problem.costs().amount(plan.sensors())) + " for the new sensors.");
    }
    add("Rule", rule());
    addOptions();
    String headline = infeasible ? "No placement on the allowed sites will do." : claim();
    return new Summary(headline, List.copyOf(facts));
  }

  private void add(String label, String text) {
    facts.add(new Summary.Fact(label, text));
  }

  private String claim() {
    int added = plan.sensors().size();
    int installed = problem.installed().size();
    String who =
        installed == 0
            ? count(added, "sensor")
            : count(added, "new sensor") + " and " + number(installed) + " installed";
    String verb = added == 1 && installed == 0 ? " observes " : " observe ";
    if (!scene.observation().isComplete()) {
      String seen = number(scene.observation().observedCount());
      return who + verb + "only " + seen + " of " + count(network.nodeCount(), "node") + ".";
    }
    int nodes = network.nodeCount();
    return who + verb + (nodes == 1 ? "the only node" : "all " + count(nodes, "node")) + ".";
  }

  private String status(Solution solution) {
    String solver = "the solver '" + solution.solver().name() + "'";
    boolean counted = problem.costs().areEqual();
    return switch (solution.status()) {
      case INFEASIBLE -> "Infeasible. Shown with a sensor on every allowed site.";
      case OPTIMAL ->
          "Optimal: "
              + solver
              + (counted ? " proved that fewer will not do." : " proved that none is cheaper.");
      case FEASIBLE ->
          "Not proved optimal by "
              + solver
              + (solution.ending() == Solution.Ending.FINISHED ? "" : " before it was stopped")
              + (counted ? ". Any placement needs at least " : ". Any placement costs at least ")
              + price(solution.lowerBound())
              + ", a gap of "
              + percentGap(solution)
              + "%.";
    };
  }

  private static BigDecimal percentGap(Solution solution) {
    BigDecimal excess = solution.cost().subtract(solution.lowerBound());
    return excess.movePointRight(2).divide(solution.cost(), 1, RoundingMode.UP);
  }

  private String failures(boolean unchecked) {
    List<Blackout> blackouts =
        unchecked
            ? Blackout.all(network, problem.rule(), scene.sensors(), problem.survive(), () -> false)
            : List.of();
    if (blackouts.isEmpty()) {
      return problem.survive().stream()
          .sorted()
          .map(kind -> kind.name().toLowerCase(Locale.ROOT))
          .collect(joining(" or ", "The loss of any one ", " blinds no observed node."));
    }
    int more = blackouts.size() - MOST_FAILURES;
    return blackouts.stream()
            .limit(MOST_FAILURES)
            .map(blackout -> cause(blackout.failure()) + names(blackout.blinded()) + ".")
            .collect(joining(" "))
        + (more > 0 ? " And " + count(more, "more such failure") + "." : "");
  }

  private String cause(Failure failure) {
    if (failure instanceof Failure.SensorLoss loss) {
      return "Losing the sensor at " + network.name(loss.node()) + " blinds ";
    }
    if (failure instanceof Failure.LineLoss loss) {
      String ends = network.name(loss.from()) + " to " + network.name(loss.to());
      return "Losing the line from " + ends + " blinds ";
    }
    return "Even with nothing lost, no sensor observes ";
  }

  private String rule() {
    String nodes = count(problem.rule().propagating(network).size(), "zero-injection node");
    String neighbor = network.directed() ? "out-neighbor" : "neighbor";
    return switch (problem.rule()) {
      case ALL -> "Every observed node reveals its last unobserved " + neighbor + ".";
      case ZERO_INJECTION -> "Observation propagates only through " + nodes + ".";
      case NONE -> "Nothing propagates: a sensor observes its node and each " + neighbor + ".";
      case KIRCHHOFF -> "Kirchhoff's current law at " + nodes + ", with equations solved together.";
    };
  }

  private void addOptions() {
    if (!network.forbidden().isEmpty()) {
      add("Forbidden", names(network.forbidden()) + ".");
    }
    NodeSet misplaced = plan.sensors().minus(network.allowed());
    if (!misplaced.isEmpty()) {
      add("Not allowed", "Sensors stand on forbidden sites: " + names(misplaced) + ".");
    }
    if (problem.prefersRedundancy()) {
      String times = count(problem.redundancy(plan.sensors()), "direct measurement");
      add("Redundancy", "Preferred among the cheapest placements: " + times + ".");
    }
  }

  private String names(NodeSet nodes) {
    int more = nodes.size() - MOST_NAMES;
    return nodes.stream().limit(MOST_NAMES).mapToObj(network::name).collect(joining(", "))
        + (more > 0 ? " and " + number(more) + " more" : "");
  }

  private static String price(BigDecimal amount) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount);
  }

  private static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}

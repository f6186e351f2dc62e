package org.powerdom.shell.commands;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Figures;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.output.Text;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Solution;

/** A placement, and what is known about it. */
record SolveResult(Input input, Solution solution, boolean namesOnly, boolean stats)
    implements Result {
  /** The names of the nodes that take a sensor. */
  public List<String> sensors() {
    return solution.sensorNames();
  }

  /** One of optimal, feasible and infeasible. */
  public String status() {
    return label(solution.status());
  }

  /** One of finished, time-limit, interrupted and solver-gone. */
  public String ending() {
    return label(solution.ending());
  }

  /** The number of sensors. */
  public long cost() {
    return solution.cost();
  }

  /** A cost that no placement is below. */
  public long lowerBound() {
    return solution.lowerBound();
  }

  /** The name of the solver. */
  public String solver() {
    return solution.solver().name();
  }

  /** The name of the rule. */
  public String rule() {
    return input.rule().label();
  }

  @Override
  public boolean negative() {
    return solution.status() == Solution.Status.INFEASIBLE;
  }

  @Override
  public void describe(Text text) {
    if (namesOnly) {
      sensors().forEach(text::line);
      return;
    }
    text.line(verdict());
    if (negative()) {
      text.list("Unobservable", unobservable());
    } else {
      text.list("Sensors", sensors());
    }
    if (solution.status() == Solution.Status.FEASIBLE) {
      text.field("Status", "feasible: " + whyUnproved());
    }
    width().ifPresent(width -> text.field("Width", width + ", of the tree decomposition used"));
    RegionBound.of(solution).ifPresent(bound -> bound.describe(text));
    input.identify(text);
    text.field("Solver", solver() + ", " + Figures.time(solution.elapsed()));
    if (stats) {
      StatisticsView.of(solution).describe(text);
    }
  }

  @Override
  public Map<String, ?> fields() {
    Fields seconds =
        new Fields()
            .with("read", Figures.seconds(input.readTime()))
            .with("solve", Figures.seconds(solution.elapsed()));
    Fields fields =
        input
            .identity()
            .with("solver", solver())
            .with("status", status())
            .with("sensors", sensors())
            .with("cost", cost())
            .with("lowerBound", lowerBound())
            .with("ending", ending())
            .with("seconds", seconds.toMap());
    width().ifPresent(width -> fields.with("width", width));
    solution
        .evidence(Evidence.ValidColoring.class)
        .ifPresent(
            shown -> fields.with("red", ColoringResult.pairs(input.network(), shown.coloring())));
    RegionBound.of(solution).ifPresent(bound -> bound.addTo(fields));
    if (stats) {
      fields.with("stats", StatisticsView.of(solution).fields());
    }
    return (negative() ? fields.with("unobservable", unobservable()) : fields).toMap();
  }

  @Override
  public String toString() {
    return verdict();
  }

  private Optional<Integer> width() {
    return solution.evidence(Evidence.Width.class).map(Evidence.Width::value);
  }

  private String verdict() {
    String claim =
        Figures.count(sensors().size(), "sensor")
            + (sensors().size() == 1 ? " observes " : " observe ")
            + (input.nodes() == 1
                ? "the only node"
                : "all " + Figures.count(input.nodes(), "node"));
    return switch (solution.status()) {
      case OPTIMAL -> claim + ". This is optimal: no fewer can.";
      case FEASIBLE ->
          claim
              + ". The lower bound is "
              + Figures.number(lowerBound())
              + " (gap "
              + Figures.gap(cost(), lowerBound())
              + ").";
      case INFEASIBLE -> "The problem is infeasible: the allowed sites cannot observe every node.";
    };
  }

  private String whyUnproved() {
    return switch (solution.ending()) {
      case FINISHED -> "this solver does not prove that fewer will not do";
      case TIME_LIMIT -> "the best found within the time limit";
      case INTERRUPTED -> "the best found before the run was interrupted";
      case SOLVER_GONE -> "the best found before the solver was stopped";
    };
  }

  private List<String> unobservable() {
    return input.network().names(solution.unobservable());
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.powerdom.shell.commands;

import org.powerdom.model.Network;
import org.powerdom.propagation.Failure;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Text;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Solution;

/** Why a problem has no solution, and what would help. */
record InfeasibilityView(Solution solution) {
  void describe(Text text) {
    text.list("Unobservable", network().names(solution.unobservable()));
    solution.evidence(Evidence.Infeasibility.class).ifPresent(why -> explain(text, why));
  }

  void addTo(Fields fields) {
    fields.with("unobservable", network().names(solution.unobservable()));
    solution
        .evidence(Evidence.Infeasibility.class)
        .ifPresent(
            why ->
                fields
                    .with("failures", new BlackoutsView(network(), why.causes()).fields())
                    .with("helpfulSites", network().names(why.helpfulSites())));
  }

  private void explain(Text text, Evidence.Infeasibility why) {
    if (!why.causes().stream().allMatch(cause -> cause.failure() instanceof Failure.None)) {
      text.line("Even with a sensor on every allowed site:");
      new BlackoutsView(network(), why.causes()).describe(text);
    }
    if (why.helpfulSites().isEmpty()) {
      text.line("No forbidden site would help: no other site can measure these nodes.");
    } else {
      text.line("A sensor on a forbidden site would help:");
      text.list("Helpful sites", network().names(why.helpfulSites()));
    }
  }

  private Network network() {
    return solution.problem().network();
  }
}

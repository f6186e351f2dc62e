package org.powerdom.shell.commands;

import java.util.List;
import java.util.Locale;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Figures;
import org.powerdom.shell.output.Text;
import org.powerdom.solving.Problem;

/** The planning options that a result holds under. A plain problem shows nothing. */
record ConditionsView(Problem problem) {
  /** Whether a cost is more than a count of sensors. */
  boolean priced() {
    return !problem.costs().areEqual();
  }

  List<String> installed() {
    return problem.network().names(problem.installed());
  }

  /** The start of a sentence: "2 new sensors and 1 installed observe". */
  String observers(int added) {
    int installed = problem.installed().size();
    String who;
    if (installed == 0) {
      who = Figures.count(added, "sensor");
    } else if (added == 0) {
      who = Figures.count(installed, "installed sensor");
    } else {
      who = Figures.count(added, "new sensor") + " and " + Figures.number(installed) + " installed";
    }
    return who + (added + installed == 1 ? " observes " : " observe ");
  }

  /** What must be survived: "the loss of any one sensor or line". */
  String loss() {
    return "the loss of any one " + String.join(" or ", failures());
  }

  /** The end of a claim that holds after every failure, or nothing if none must be survived. */
  String evenAfter() {
    return problem.survive().isEmpty() ? "" : ", even after " + loss();
  }

  void describe(Text text) {
    if (!problem.installed().isEmpty()) {
      text.list("Installed", installed());
    }
    if (!forbidden().isEmpty()) {
      text.list("Forbidden", forbidden());
    }
  }

  void addTo(Fields fields) {
    if (!problem.installed().isEmpty()) {
      fields.with("installed", installed());
    }
    if (!forbidden().isEmpty()) {
      fields.with("forbiddenSites", forbidden());
    }
    if (!problem.survive().isEmpty()) {
      fields.with("survive", failures());
    }
    if (priced()) {
      fields.with("siteCosts", true);
    }
    if (problem.prefersRedundancy()) {
      fields.with("preferRedundancy", true);
    }
  }

  private List<String> forbidden() {
    return problem.network().names(problem.network().forbidden());
  }

  private List<String> failures() {
    return problem.survive().stream()
        .sorted()
        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
        .toList();
  }
}

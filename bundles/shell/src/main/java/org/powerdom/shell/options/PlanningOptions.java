package org.powerdom.shell.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Problem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All planning flags: the conditions, and the choice among the cheapest placements. */
public final class PlanningOptions {
  @Mixin private ConditionOptions conditions = new ConditionOptions();

  @Option(
      names = "--prefer-redundancy",
      description = "Of the cheapest placements, take one that measures nodes most often.")
  private boolean redundancy;

  @Option(
      names = "--alternatives",
      paramLabel = "N|all",
      description =
          "List up to N cheapest placements; all stops at " + Problem.MOST_ALTERNATIVES + ".")
  private @Nullable String alternatives;

  /** Refuses a mistyped flag or a faulty sheet, before a network is read. */
  public void validate(Invocation invocation) throws InputException {
    alternatives();
    conditions.validate(invocation);
  }

  /** The problem on this input, under these flags. Any thread may ask. */
  public Problem apply(Invocation invocation, Input input, Problem plain) throws InputException {
    return conditions
        .apply(invocation, input, plain)
        .withRedundancyPreferred(redundancy)
        .withAlternatives(alternatives());
  }

  /** The words of these flags that may name an input file, which no output may replace. */
  public List<String> inputs() {
    return conditions.inputs();
  }

  private int alternatives() {
    if (alternatives == null) {
      return 0;
    }
    if (alternatives.equals("all")) {
      return Problem.MOST_ALTERNATIVES;
    }
    int count = alternatives.matches("\\d{1,9}") ? Integer.parseInt(alternatives) : 0;
    if (count < 1 || count > Problem.MOST_ALTERNATIVES) {
      throw new CommandException(
          "--alternatives takes all, or a number from 1 to "
              + Problem.MOST_ALTERNATIVES
              + ", not '"
              + alternatives
              + "'.");
    }
    return count;
  }
}

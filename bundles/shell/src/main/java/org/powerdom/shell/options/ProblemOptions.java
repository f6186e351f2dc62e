package org.powerdom.shell.options;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Problem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All the flags that turn a FILE into a problem for a solver. */
public final class ProblemOptions {
  @Mixin private NetworkOptions network = new NetworkOptions();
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

  @Mixin private DecompositionOption decomposition = new DecompositionOption();

  /**
   * Refuses a mistyped flag and reads the files of flags. Call it once, before any FILE is read.
   */
  public void prepare(Invocation invocation, List<String> files) throws InputException {
    InputFile.requireOnePipe(Stream.concat(files.stream(), decomposition.inputs()).toList());
    network.validate(invocation);
    alternatives();
    conditions.prepare(invocation);
    decomposition.prepare(invocation);
  }

  /** Those of the flags that say how to take the network. */
  public NetworkOptions network() {
    return network;
  }

  /** The problem on this input, under these flags. Any thread may ask. */
  public Problem problem(Invocation invocation, Input input) throws InputException {
    return conditions
        .apply(invocation, input, decomposition.problem(input))
        .withRedundancyPreferred(redundancy)
        .withAlternatives(alternatives());
  }

  /** FILE and whatever of these flags may name a file too, which no output may replace. */
  public List<String> inputs(String file) {
    Stream<String> flags = Stream.concat(conditions.inputs(), decomposition.inputs());
    return Stream.concat(network.inputs(file).stream(), flags).toList();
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

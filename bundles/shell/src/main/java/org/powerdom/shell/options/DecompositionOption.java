package org.powerdom.shell.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.decomposition.checking.UnrootedBags;
import org.powerdom.decomposition.checking.Violation;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.session.CommandException;
import org.powerdom.shell.td.TdFiles;
import org.powerdom.solving.Problem;
import picocli.CommandLine.Option;

/** The flag that hands the solvers a tree decomposition. */
public final class DecompositionOption {
  /** The names of the ways to build one. */
  public static final List<String> METHODS = List.of("min-fill", "min-degree", "planar");

  @Option(
      names = "--decomposition",
      paramLabel = "X.td",
      description = "A tree decomposition in PACE format, for the solvers that work on one.")
  private @Nullable String file;

  /** The bags in the file that a word names; {@code -} is standard input. */
  public static UnrootedBags read(Invocation invocation, String word) throws InputException {
    if (invocation.object(word).isPresent()) {
      throw new CommandException("A decomposition must be the path of a .td file.");
    }
    invocation.progress("reading " + name(word));
    return word.equals("-")
        ? TdFiles.read(invocation.in(), name(word))
        : TdFiles.read(invocation.path(word));
  }

  /** What messages call the file that a word names. */
  public static String name(String word) {
    return word.equals("-") ? "standard input" : word;
  }

  /** The value of the flag, which names an input file. */
  public @Nullable String file() {
    return file;
  }

  /** The problem on this input, with the decomposition if the flag gave one. */
  public Problem problem(Invocation invocation, Input input) throws InputException {
    Problem problem = Problem.of(input.network(), input.rule());
    if (file == null) {
      return problem;
    }
    UnrootedBags bags = read(invocation, file);
    Violation violation = bags.violation(input.network()).orElse(null);
    if (violation != null) {
      throw new InputException(
          name(file),
          "this is no tree decomposition of " + input.name() + ": " + violation.message());
    }
    return problem.withDecomposition(bags.rooted());
  }
}

package org.powerdom.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.propagation.Rule;
import picocli.CommandLine.Option;

/** The options that choose rows. */
final class Selection {
  @Option(
      names = "--class",
      split = ",",
      paramLabel = "CLASS",
      description = "Only rows of these classes.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--rule",
      split = ",",
      paramLabel = "RULE",
      description = "Only rows with these rules.")
  private List<Rule> rules = new ArrayList<>();

  @Option(
      names = "--planning",
      arity = "1",
      paramLabel = "true|false",
      description = "Only rows with, or without, failures or the Kirchhoff rule.")
  private @Nullable Boolean planning;

  @Option(
      names = "--min-nodes",
      paramLabel = "N",
      description = "Only networks at least this large.")
  private int minNodes;

  @Option(
      names = "--file",
      paramLabel = "REGEX",
      description = "Only files with a match in their name.")
  private Pattern file = Pattern.compile("");

  /** Reads each chosen file, so that a bad one is found before anything is measured. */
  List<Case> from(List<Case> cases) throws InputException {
    List<Case> chosen = new ArrayList<>();
    for (Case row : cases) {
      if ((classes.isEmpty() || classes.contains(row.difficulty()))
          && (rules.isEmpty() || rules.contains(row.variant().rule()))
          && (planning == null || planning == row.variant().isPlanning())
          && file.matcher(row.file().getFileName().toString()).find()
          && Product.read(row.file()).nodeCount() >= minNodes) {
        chosen.add(row);
      }
    }
    return chosen;
  }
}

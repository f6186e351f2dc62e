package org.powerdom.shell.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.SiteSheets;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Problem;
import picocli.CommandLine.Option;

/** The flags that say what a placement must meet and what it costs, to find one or to check one. */
public final class ConditionOptions {
  /** The values of {@code --survive}. */
  public static final List<String> FAILURES = List.of("sensor", "line", "sensor,line");

  @Option(
      names = "--installed",
      paramLabel = "LIST",
      description = "Sensors that are there already, and cost nothing.")
  private @Nullable String installed;

  @Option(names = "--forbid", paramLabel = "LIST", description = "No new sensor can go here.")
  private @Nullable String forbid;

  @Option(
      names = "--sites",
      paramLabel = "FILE.csv",
      description =
          "A sheet with the column bus, and cost (default 1) or status (installed, forbidden or empty).")
  private @Nullable String sites;

  @Option(
      names = "--survive",
      paramLabel = "FAILURE",
      description = "Stay observed after the loss of any one: sensor, line, or sensor,line.")
  private List<String> survive = new ArrayList<>();

  private @Nullable SiteRows sheet;

  /** Refuses a mistyped flag and reads the sheet. Call it once, before a network is read. */
  public void prepare(Invocation invocation) throws InputException {
    failures();
    if (sites != null) {
      if (invocation.object(sites).isPresent()) {
        throw new CommandException("--sites takes the path of a sheet.");
      }
      Path path = invocation.path(sites);
      sheet =
          new SiteRows(sites, invocation.service(SiteSheets.class).read(path, invocation::warn));
    }
  }

  /** The problem on this input, under these flags. Any thread may ask. */
  public Problem apply(Invocation invocation, Input input, Problem plain) throws InputException {
    Problem problem = survive.isEmpty() ? plain : plain.withSurvival(failures());
    if (sheet != null) {
      problem = sheet.apply(problem, input);
    }
    if (installed != null) {
      NodeSet listed = NodeList.resolve(invocation, "--installed", installed, input);
      problem = problem.withInstalled(problem.installed().union(listed));
    }
    return forbid == null
        ? problem
        : problem.withAlsoForbidden(NodeList.resolve(invocation, "--forbid", forbid, input));
  }

  /** The words of these flags that may name a file. */
  Stream<String> inputs() {
    return Stream.of(installed, forbid, sites).filter(Objects::nonNull);
  }

  private Set<Failure.Kind> failures() {
    Set<Failure.Kind> kinds = EnumSet.noneOf(Failure.Kind.class);
    for (String value : survive) {
      for (String word : value.split(",", -1)) {
        kinds.add(
            switch (word.strip()) {
              case "sensor" -> Failure.Kind.SENSOR;
              case "line" -> Failure.Kind.LINE;
              default ->
                  throw new CommandException(
                      "--survive takes sensor, line or sensor,line, not '" + word + "'.");
            });
      }
    }
    return kinds;
  }
}

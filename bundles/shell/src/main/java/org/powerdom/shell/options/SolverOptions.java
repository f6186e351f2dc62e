package org.powerdom.shell.options;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.output.Figures;
import org.powerdom.shell.output.Nearest;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Progress;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.SolverInfo;
import org.powerdom.solving.Solving;
import picocli.CommandLine.Option;

/** The flags that choose a solver and limit its run. */
public final class SolverOptions {
  /** Thirty years: a longer limit is no limit, and would overflow a clock of nanoseconds. */
  private static final double LONGEST_SECONDS = 1e9;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description = "One of those that 'solvers' lists. The default is exact.")
  private String solver = Settings.defaults().solver();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, with the best placement so far and a lower bound.")
  private @Nullable String timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "For random choices. The default is 0.")
  private long seed = Settings.defaults().seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. The default is one for each core.")
  private int threads = Settings.defaults().threads();

  /** The names of the solvers present now. */
  public static List<String> names(Solving solving) {
    return solving.solvers().stream().map(SolverInfo::name).distinct().toList();
  }

  /** The settings. Ask before reading a network, so that a slip is told at once. */
  public Settings settings(Invocation invocation) {
    if (threads < 1) {
      throw new CommandException("--threads must be at least 1, not " + threads + ".");
    }
    List<String> names = names(invocation.service(Solving.class));
    if (!names.contains(solver)) {
      throw new CommandException(
          "No solver named '" + solver + "' is present" + Nearest.hint(solver, names));
    }
    Settings settings = Settings.defaults().withSolver(solver).withSeed(seed).withThreads(threads);
    return timeLimit == null ? settings : settings.withTimeLimit(duration(timeLimit));
  }

  /** Solves with progress and warnings for the user. Ctrl-C gives the best placement so far. */
  public static Solution solve(Invocation invocation, Problem problem, Settings settings) {
    Solving solving = invocation.service(Solving.class);
    invocation.finishOnInterrupt();
    Solution solution =
        solving.solve(
            problem,
            settings.withProgress(
                step -> invocation.progress(settings.solver() + ": " + describe(step))));
    solution.warnings().forEach(invocation::warn);
    return solution;
  }

  private static String describe(Progress step) {
    String bound = "bound " + Figures.number(step.lowerBound());
    if (step.best().isEmpty()) {
      return "no placement yet, " + bound;
    }
    long best = step.best().getAsLong();
    String gap = Figures.gap(best, step.lowerBound());
    return "best " + Figures.number(best) + ", " + bound + ", gap " + gap;
  }

  private static Duration duration(String seconds) {
    if (!seconds.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new CommandException(
          "--time-limit takes a number of seconds, such as 20 or 0.5, not '" + seconds + "'.");
    }
    double limited = Math.min(Double.parseDouble(seconds), LONGEST_SECONDS);
    return Duration.ofNanos(Math.round(limited * 1e9));
  }
}

package org.powerdom.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;
import org.powerdom.solving.SolvingException;

/** One of the product's solvers, timed in this JVM from the network to the checked answer. */
record OwnSolver(String name, Solving solving) implements Contender {
  /**
   * The fresh process. Its arguments are the solver, the file, and the variant's cells in pairs.
   */
  public static void main(String[] arguments) throws InputException {
    Map<String, String> cells = new HashMap<>();
    for (int i = 2; i < arguments.length; i += 2) {
      cells.put(arguments[i], arguments[i + 1]);
    }
    Problem problem = Variant.of(cells).orElseThrow().problem(Product.read(Path.of(arguments[1])));
    Product.solving().solve(problem, Settings.defaults().withSolver(arguments[0]));
    System.exit(0);
  }

  @Override
  public Outcome solve(Case row, Problem problem, double limitSeconds) {
    Duration limit = Duration.ofNanos((long) (limitSeconds * 1e9));
    try {
      Solution found =
          solving.solve(problem, Settings.defaults().withSolver(name).withTimeLimit(limit));
      return switch (found.status()) {
        case OPTIMAL ->
            new Outcome.Proved(found.cost().longValueExact(), found.elapsed().toNanos() / 1e9);
        case FEASIBLE ->
            new Outcome.Unproved(
                found.lowerBound().longValueExact(),
                found.cost().longValueExact(),
                found.ending() == Solution.Ending.TIME_LIMIT);
        case INFEASIBLE -> new Outcome.Failed("it found no placement");
      };
    } catch (SolvingException e) {
      return switch (e.reason()) {
        case REFUSED -> new Outcome.Refused();
        case STOPPED -> new Outcome.Silent();
        case FAILED -> new Outcome.Failed(e.brief());
        case UNKNOWN_SOLVER -> throw e;
      };
    }
  }

  /** The collector is the launcher's, and the heap starts small so that it grows only by need. */
  @Override
  public Execution freshProcess(Case row, double limitSeconds)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms32m",
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                OwnSolver.class.getName(),
                name,
                row.file().toString()));
    row.variant().cells().forEach((column, value) -> command.addAll(List.of(column, value)));
    return Execution.of(command, limitSeconds + Baseline.START_UP_SECONDS);
  }
}

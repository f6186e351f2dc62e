package org.powerdom.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands take turns, so that a change in the machine's load falls on all of them alike. */
@Command(
    name = "whole",
    description = "Time whole commands, start-up included, as multiples of the first.")
final class WholeRuns implements Callable<Integer> {
  @Parameters(arity = "2..*", paramLabel = "COMMAND", description = "A line for sh.")
  private List<String> commands = List.of();

  @Option(names = "--runs", description = "Timed runs of each, after one that is not timed.")
  private int runs = 5;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<List<Execution>> executions = new ArrayList<>();
    commands.forEach(command -> executions.add(new ArrayList<>()));
    for (int run = 0; run <= Math.max(1, runs); run++) {
      for (int i = 0; i < commands.size(); i++) {
        Execution execution = Execution.of(List.of("sh", "-c", commands.get(i)), Double.MAX_VALUE);
        if (execution.exitCode() != 0) {
          System.err.println("Exit code " + execution.exitCode() + ": " + commands.get(i));
          return 1;
        }
        if (run > 0) {
          executions.get(i).add(execution);
        }
      }
    }
    Table table = new Table(List.of("command", "time", "ratio", "peak memory"));
    for (int i = 0; i < commands.size(); i++) {
      Samples times = times(executions.get(i));
      long peak = executions.get(i).stream().mapToLong(Execution::peakBytes).max().orElse(0);
      String ratio = Table.ratio(times.median() / times(executions.get(0)).median());
      table.row(List.of(commands.get(i), times.toString(), ratio, Table.mebibytes(peak)));
    }
    return 0;
  }

  private static Samples times(List<Execution> executions) {
    return new Samples(executions.stream().map(Execution::seconds).toList());
  }
}

package org.powerdom.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The clock runs over the whole pipe: geng, start-up, reading, solving, checking and printing. */
@Command(name = "batch", description = "Time batch on all connected graphs of one order.")
final class GraphStream implements Callable<Integer> {
  @Option(names = "--order", description = "The number of nodes.")
  private int order = 9;

  @Option(names = "--runs", description = "Timed runs, after one that is not timed.")
  private int runs = 3;

  @Option(names = "--pds", description = "The command to time.")
  private String pds = "./pds";

  @Override
  public Integer call() throws IOException, InterruptedException {
    String pipe = "nauty-geng -cq " + order + " | " + pds + " batch - --json";
    List<Double> seconds = new ArrayList<>();
    long graphs = 0;
    long peak = 0;
    for (int run = 0; run <= Math.max(1, runs); run++) {
      Execution execution = Execution.of(List.of("sh", "-c", pipe), Double.MAX_VALUE);
      graphs = execution.lines().stream().filter(line -> line.contains("\"optimal\"")).count();
      if (execution.exitCode() != 0 || graphs < execution.lines().size()) {
        System.err.println("Not every graph was solved: " + pipe);
        return 1;
      }
      if (run > 0) {
        seconds.add(execution.seconds());
        peak = Math.max(peak, execution.peakBytes());
      }
    }
    Samples times = new Samples(seconds);
    String rate = Long.toString(Math.round(graphs / times.median()));
    new Table(List.of("graphs", "time", "graphs a second", "peak memory"))
        .row(List.of(Long.toString(graphs), times.toString(), rate, Table.mebibytes(peak)));
    return 0;
  }
}

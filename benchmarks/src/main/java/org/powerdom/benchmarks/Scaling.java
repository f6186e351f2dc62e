package org.powerdom.benchmarks;

import java.util.function.IntFunction;
import org.powerdom.generators.RandomFamilies;
import org.powerdom.model.Network;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scaling",
    description = "Show how the linear-time solvers grow with ten times the nodes.")
final class Scaling implements Runnable {
  @Option(names = "--nodes", description = "The smaller size. The default is ${DEFAULT-VALUE}.")
  private int nodes = 10_000;

  @Override
  public void run() {
    Growth growth = new Growth();
    measure(growth, "tree", "a tree", size -> RandomFamilies.tree(size, 1));
    measure(growth, "coloring-dp", "width 2", size -> RandomFamilies.partialKTree(size, 2, 1));
    measure(growth, "strong-regions", "width 3", size -> RandomFamilies.partialKTree(size, 3, 1));
  }

  private void measure(Growth growth, String solver, String kind, IntFunction<Network> family) {
    growth.measure(
        solver + " on " + kind,
        solver,
        () -> Problem.of(family.apply(nodes), Rule.ALL),
        () -> Problem.of(family.apply(10 * nodes), Rule.ALL));
  }
}

package org.powerdom.shell.commands;

import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.DecompositionOption;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.options.PlanningOptions;
import org.powerdom.shell.options.SolverOptions;
import org.powerdom.shell.output.Result;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Find the fewest or cheapest sensors that observe a network.",
    footer = "  solve examples/ieee14.m --rule all --time-limit 20")
final class SolveCommand implements Command {
  @Parameters(paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Mixin private NetworkOptions network = new NetworkOptions();
  @Mixin private PlanningOptions planning = new PlanningOptions();
  @Mixin private DecompositionOption decomposition = new DecompositionOption();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Option(names = "--names", description = "Print only the sensors, one a line, for use as @path.")
  private boolean names;

  @Option(
      names = "--stats",
      description = "Show what each of the solver's techniques did and cost.")
  private boolean stats;

  @Override
  public Result call(Invocation invocation) throws InputException {
    Settings settings = solver.settings(invocation);
    planning.validate(invocation);
    Input input = network.load(invocation, file);
    Problem problem = planning.apply(invocation, input, decomposition.problem(invocation, input));
    return new SolveResult(input, SolverOptions.solve(invocation, problem, settings), names, stats);
  }
}

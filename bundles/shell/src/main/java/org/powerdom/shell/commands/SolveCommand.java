package org.powerdom.shell.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
import org.powerdom.solving.Solution;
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
  @Mixin private ProofOptions proof = new ProofOptions();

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
    List<@Nullable String> inputs = new ArrayList<>(planning.inputs());
    Collections.addAll(inputs, file, network.zeroInjectionList(), decomposition.file());
    proof.prepare(invocation, inputs.toArray(new String[0]));
    Input input = network.load(invocation, file);
    Problem problem = planning.apply(invocation, input, decomposition.problem(invocation, input));
    Solution solution =
        SolverOptions.solve(invocation, problem.withProof(proof.wanted()), settings);
    // A loaded network may have been given its zero-injection nodes by an earlier command.
    boolean ownZeroInjection =
        network.zeroInjectionList() != null || invocation.object(file).isPresent();
    proof.write(invocation, solution, ownZeroInjection);
    return new SolveResult(input, solution, names, stats);
  }
}

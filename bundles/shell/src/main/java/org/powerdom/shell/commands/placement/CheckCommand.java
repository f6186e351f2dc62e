package org.powerdom.shell.commands.placement;

import org.powerdom.formats.InputException;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Blackout;
import org.powerdom.propagation.Observation;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.ConditionOptions;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.options.NodeList;
import org.powerdom.shell.output.Result;
import org.powerdom.solving.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code check}: the plain closure of a placement, with no solver. */
@CommandLine.Command(
    description = "Show what these sensors observe, and how.",
    footer = "  check examples/ieee14.m --sensors 2,6,9")
public final class CheckCommand implements Command {
  @Parameters(paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Option(
      names = "--sensors",
      paramLabel = "LIST",
      required = true,
      description = "The nodes that have a sensor.")
  private String sensors = "";

  @Mixin private NetworkOptions network = new NetworkOptions();
  @Mixin private ConditionOptions conditions = new ConditionOptions();

  @Override
  public Result call(Invocation invocation) throws InputException {
    conditions.prepare(invocation);
    Input input = network.load(invocation, file);
    Problem problem =
        conditions.apply(invocation, input, Problem.of(input.network(), input.rule()));
    return check(invocation, input, problem, sensors);
  }

  /** What the sensors of a LIST observe, together with the installed ones. */
  static CheckResult check(Invocation invocation, Input input, Problem problem, String sensors)
      throws InputException {
    NodeSet all =
        NodeList.resolve(invocation, "--sensors", sensors, input).union(problem.installed());
    NodeSet placement = all.minus(problem.installed());
    Network graph = problem.network();
    NodeList.warnOfForbiddenSites(invocation, graph, placement);
    return new CheckResult(
        input,
        problem,
        placement,
        Observation.of(graph, input.rule(), all),
        Blackout.all(graph, input.rule(), all, problem.survival(), () -> false));
  }
}

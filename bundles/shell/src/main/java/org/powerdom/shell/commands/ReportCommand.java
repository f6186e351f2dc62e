package org.powerdom.shell.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.DecompositionOption;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.options.OutputFile;
import org.powerdom.shell.options.PlanningOptions;
import org.powerdom.shell.options.SolverOptions;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.report.Plan;
import org.powerdom.solving.report.Reports;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@CommandLine.Command(
    description = "Write a plan as a page, a drawing or a sheet.",
    footer = "  report examples/ieee14.m --out plan.html")
final class ReportCommand implements Command {
  private static final List<String> SEARCH_FLAGS =
      List.of(
          "--solver",
          "--time-limit",
          "--seed",
          "--threads",
          "--cleanup",
          "--decomposition",
          "--prefer-redundancy",
          "--alternatives");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Option(
      names = "--out",
      paramLabel = "OUT",
      required = true,
      description = "The file to write: a page (.html), a drawing (.svg) or a sheet (.csv).")
  private String out = "";

  @Option(
      names = "--sensors",
      paramLabel = "LIST",
      description = "Show this placement, and do not solve.")
  private @Nullable String sensors;

  @Mixin private NetworkOptions network = new NetworkOptions();
  @Mixin private PlanningOptions planning = new PlanningOptions();
  @Mixin private DecompositionOption decomposition = new DecompositionOption();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public Result call(Invocation invocation) throws InputException {
    refuseIdleFlags();
    Settings settings = solver.settings(invocation);
    planning.validate(invocation);
    List<@Nullable String> inputs = new ArrayList<>(planning.inputs());
    Collections.addAll(inputs, file, sensors, network.zeroInjectionList(), decomposition.file());
    OutputFile target = OutputFile.of(invocation, out, inputs.toArray(new String[0]));
    Reports reports = invocation.service(Reports.class);
    String format = format(reports.formats());

    Input input = network.load(invocation, file);
    Problem problem = planning.apply(invocation, input, decomposition.problem(invocation, input));
    Plan plan;
    Result outcome;
    if (sensors == null) {
      Solution solution = SolverOptions.solve(invocation, problem, settings);
      plan = Plan.solved(title(input), solution);
      outcome = new SolveResult(input, solution, false, false);
      if (outcome.negative()) {
        invocation.warn("No placement will do, so " + out + " has a sensor on every allowed site.");
      }
    } else {
      CheckResult checked = CheckCommand.check(invocation, input, problem, sensors);
      plan = Plan.given(title(input), problem, checked.placement());
      outcome = checked;
    }
    invocation.progress("writing " + out);
    target.writeAfterSearch(writer -> reports.write(plan, format, writer));
    return new ReportResult(out, format, input.network().names(plan.sensors()), outcome);
  }

  private void refuseIdleFlags() {
    for (String flag : SEARCH_FLAGS) {
      if (sensors != null && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new CommandException(flag + " has no use with --sensors, since nothing is solved.");
      }
    }
  }

  private String format(List<String> formats) {
    String name = out.toLowerCase(Locale.ROOT);
    for (String format : formats) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".gz")) {
        return format;
      }
    }
    throw new CommandException(
        "Cannot write " + out + ": its name must end in ." + String.join(" or .", formats) + ".");
  }

  /** A report is sent to others, who have no use for the sender's folders. */
  private static String title(Input input) {
    return input.name().substring(input.name().lastIndexOf('/') + 1);
  }
}

package org.powerdom.shell.commands;

import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.output.Result;
import org.powerdom.solving.Solving;
import picocli.CommandLine;

@CommandLine.Command(description = "List the solvers present now.", footer = "  solvers --json")
final class SolversCommand implements Command {
  @Override
  public Result call(Invocation invocation) {
    return new SolversResult(invocation.service(Solving.class).solvers());
  }
}

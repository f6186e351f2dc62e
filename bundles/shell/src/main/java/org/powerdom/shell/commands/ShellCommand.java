package org.powerdom.shell.commands;

import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.session.CommandException;
import picocli.CommandLine;

/** The shell's help. The shell itself starts outside any Gogo job, so that it can have its own. */
@CommandLine.Command(
    description = "Open the interactive shell, as no command at all does.",
    footer = "  pds shell")
final class ShellCommand implements Command {
  @Override
  public Result call(Invocation invocation) {
    throw new CommandException("The shell opens with 'pds shell' alone, not inside another.");
  }
}

package org.powerdom.shell.commands.networks;

import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.output.Result;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code info}: its result is the network itself. */
@CommandLine.Command(
    description = "Show what a file holds, and what was dropped or merged.",
    footer = "  info examples/ieee14.m")
public class InfoCommand implements Command {
  @Parameters(paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Mixin private NetworkOptions network = new NetworkOptions();

  @Override
  public Result call(Invocation invocation) throws InputException {
    return network.load(invocation, file);
  }
}

package org.powerdom.shell.commands.networks;

import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.options.NetworkOutput;
import org.powerdom.shell.options.OutputFile;
import org.powerdom.shell.output.Result;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code convert}: it warns of what the new format cannot hold. */
@CommandLine.Command(
    description = "Write a network in the format that the output's name implies.",
    footer = "  convert examples/ieee14.m --out ieee14.graphml")
public final class ConvertCommand implements Command {
  @Parameters(paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Option(names = "--out", paramLabel = "FILE", required = true, description = NetworkOutput.HELP)
  private String out = "";

  @Mixin private NetworkOptions network = new NetworkOptions();

  @Override
  public Result call(Invocation invocation) throws InputException {
    NetworkOutput output =
        new NetworkOutput(invocation, OutputFile.of(invocation, out, network.inputs(file)));
    Input input = network.load(invocation, file);
    return output.write(input.name(), input.network());
  }
}

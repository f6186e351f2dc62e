package org.powerdom.shell.commands.networks;

import picocli.CommandLine;

/** {@code load}: {@code info}, under the name that reads well in a script. */
@CommandLine.Command(
    description = "Read a network once, for later commands to take as FILE.",
    footer = {"  grid = (load examples/ieee14.m)", "  solve $grid"})
public final class LoadCommand extends InfoCommand {}

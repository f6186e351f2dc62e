package org.powerdom.shell.commands;

import picocli.CommandLine;

@CommandLine.Command(
    description = "Read a network once, for later commands to take as FILE.",
    footer = {"  grid = (load examples/ieee14.m)", "  solve $grid"})
final class LoadCommand extends InfoCommand {}

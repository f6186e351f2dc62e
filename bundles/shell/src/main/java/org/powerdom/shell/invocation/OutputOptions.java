package org.powerdom.shell.invocation;

import picocli.CommandLine.Option;

/** The flags of every command. */
final class OutputOptions {
  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  @Option(names = "--full", description = "Cut no list short.")
  boolean full;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}

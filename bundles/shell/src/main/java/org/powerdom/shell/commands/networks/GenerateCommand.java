package org.powerdom.shell.commands.networks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.generators.Families;
import org.powerdom.generators.MinRep;
import org.powerdom.generators.MinRepFile;
import org.powerdom.generators.RandomFamilies;
import org.powerdom.model.Network;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.NetworkOutput;
import org.powerdom.shell.options.OutputFile;
import org.powerdom.shell.options.Produced;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.session.CommandException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code generate}: a member of a {@link Family}. */
@CommandLine.Command(
    description = "Make one of the paper's examples, or a random graph.",
    footer = "  generate grid 5 9 --out grid.graphml")
public final class GenerateCommand implements Command {
  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description =
          "grid L M, triangles T, greedy-trap L M, proximity-trap M, contraction N; or at random:"
              + " tree N, partial-k-tree N K, planar N, minrep [GROUPS SIZE EDGES].")
  private String label = "";

  @Parameters(index = "1..*", paramLabel = "SIZE", description = "The numbers that it takes.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = NetworkOutput.HELP + " Optional in a shell or script.")
  private @Nullable String out;

  @Option(names = "--seed", paramLabel = "N", description = "Picks a random graph (default 0).")
  private @Nullable Long seed;

  @Option(names = "--contracted", description = "For contraction: contract the marked edges.")
  private boolean contracted;

  @Override
  public Result call(Invocation invocation) {
    Family family = Family.labelled(label);
    int[] sizes = family.sizes(words);
    if (contracted && family != Family.CONTRACTION) {
      throw new CommandException("--contracted applies only to the family contraction.");
    }
    if (seed != null && !family.random()) {
      invocation.warn("--seed changes nothing, since " + label + " is not random.");
    }
    if (out == null && invocation.isAlone("generate")) {
      throw new CommandException("Missing --out FILE; see 'generate --help'.");
    }
    OutputFile file = out == null ? null : OutputFile.of(invocation, out, List.of());
    String name = (label + " " + String.join(" ", words)).strip();
    invocation.progress("generating " + name);
    try {
      if (family == Family.MINREP) {
        return minRep(name, sizes, file);
      }
      return file == null
          ? Produced.inMemory(name, network(family, sizes))
          : new NetworkOutput(invocation, file).write(name, network(family, sizes));
    } catch (IllegalArgumentException e) {
      throw new CommandException("Cannot generate " + name + ": " + e.getMessage() + ".");
    }
  }

  private Network network(Family family, int[] sizes) {
    return switch (family) {
      case GRID -> Families.grid(sizes[0], sizes[1]);
      case TRIANGLES -> Families.triangles(sizes[0]);
      case GREEDY_TRAP -> Families.greedyTrap(sizes[0], sizes[1]);
      case PROXIMITY_TRAP -> Families.proximityTrap(sizes[0]);
      case CONTRACTION ->
          contracted ? Families.contracted(sizes[0]) : Families.contraction(sizes[0]);
      case TREE -> RandomFamilies.tree(sizes[0], seed());
      case PARTIAL_K_TREE -> RandomFamilies.partialKTree(sizes[0], sizes[1], seed());
      case PLANAR -> RandomFamilies.planar(sizes[0], seed());
      case MINREP -> throw new IllegalStateException("a MinRep instance is no network");
    };
  }

  private Result minRep(String name, int[] sizes, @Nullable OutputFile file) {
    MinRep instance = MinRep.random(sizes[0], sizes[1], sizes[2], seed());
    if (file != null) {
      file.write(writer -> MinRepFile.write(instance, writer));
    }
    return new MinRepResult(
        instance, new Produced(name, instance.graph(), out, file == null ? null : "minrep"));
  }

  private long seed() {
    return seed == null ? 0 : seed;
  }
}

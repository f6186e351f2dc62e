package org.powerdom.shell.commands.networks;

import java.util.Arrays;
import java.util.List;
import org.powerdom.shell.output.Labels;
import org.powerdom.shell.output.Nearest;
import org.powerdom.shell.session.CommandException;

/** What {@code generate} can make, with the sizes that each takes. */
public enum Family {
  GRID(false, "L M"),
  TRIANGLES(false, "T"),
  GREEDY_TRAP(false, "L M"),
  PROXIMITY_TRAP(false, "M"),
  CONTRACTION(false, "N"),
  TREE(true, "N"),
  PARTIAL_K_TREE(true, "N K"),
  PLANAR(true, "N"),
  MINREP(true, "GROUPS SIZE EDGES");

  private final boolean random;
  private final String sizes;

  Family(boolean random, String sizes) {
    this.random = random;
    this.sizes = sizes;
  }

  /** The names by which they are asked for. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Family::label).toList();
  }

  static Family labelled(String label) {
    List<String> labels = labels();
    if (!labels.contains(label)) {
      throw new CommandException("Unknown family '" + label + "'" + Nearest.hint(label, labels));
    }
    return values()[labels.indexOf(label)];
  }

  String label() {
    return Labels.of(this);
  }

  boolean random() {
    return random;
  }

  /** The sizes that these words give. One too large for an int is too large for any family. */
  int[] sizes(List<String> words) {
    if (this == MINREP && words.isEmpty()) {
      return new int[] {3, 3, 12};
    }
    if (words.size() != sizes.split(" ", -1).length) {
      throw new CommandException(
          "This family is written 'generate " + label() + " " + sizes + "'.");
    }
    return words.stream().mapToInt(this::size).toArray();
  }

  private int size(String word) {
    if (!word.matches("-?\\d+")) {
      throw new CommandException(label() + " takes whole numbers, not '" + word + "'.");
    }
    return (int) Double.parseDouble(word);
  }
}

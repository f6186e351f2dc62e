package org.powerdom.generators;

import java.util.Set;
import java.util.stream.Collectors;
import org.powerdom.model.Network;

/** Keeps the names that a reduction adds apart from those of its source. */
final class AddedNames {
  private AddedNames() {}

  /** The first of {@code word_}, {@code word2_} and so on with which no name starts. */
  static String prefix(Network source, String word) {
    Set<String> taken =
        source.names().stream()
            .filter(name -> name.startsWith(word))
            .map(name -> name.substring(0, name.indexOf('_') + 1))
            .collect(Collectors.toSet());
    String prefix = word + "_";
    for (int number = 2; taken.contains(prefix); number++) {
      prefix = word + number + "_";
    }
    return prefix;
  }
}

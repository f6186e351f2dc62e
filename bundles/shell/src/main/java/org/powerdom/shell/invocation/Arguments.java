package org.powerdom.shell.invocation;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.powerdom.shell.session.CommandException;

/** Gogo passes objects and picocli parses words, so a word stands in for each object. */
final class Arguments {
  private final List<String> words = new ArrayList<>();
  private final Map<String, Object> objects = new HashMap<>();

  Arguments(List<?> arguments) {
    for (Object argument : arguments) {
      int position = words.size() + 1;
      if (argument == null) {
        throw new CommandException("Argument " + position + " is a variable that is not set.");
      }
      if (isWord(argument)) {
        words.add(argument.toString());
      } else {
        String word = "(argument " + position + ")";
        words.add(word);
        objects.put(word, argument);
      }
    }
  }

  String[] words() {
    return words.toArray(new String[0]);
  }

  Optional<Object> object(String word) {
    return Optional.ofNullable(objects.get(word));
  }

  private static boolean isWord(Object argument) {
    return argument instanceof CharSequence
        || argument instanceof Number
        || argument instanceof Boolean
        || argument instanceof Path
        || argument instanceof File;
  }
}

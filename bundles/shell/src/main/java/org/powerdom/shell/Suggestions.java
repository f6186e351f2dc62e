package org.powerdom.shell;

import java.util.List;

/**
 * What may stand at the cursor.
 *
 * @param words the fixed choices, not yet narrowed to what has been typed
 * @param paths whether a path may stand there too
 */
public record Suggestions(List<String> words, boolean paths) {
  /** Copies the list. */
  public Suggestions {
    words = List.copyOf(words);
  }
}

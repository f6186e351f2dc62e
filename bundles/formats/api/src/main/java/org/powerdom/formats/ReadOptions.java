package org.powerdom.formats;

import java.util.Optional;

/**
 * What the user says about a file.
 *
 * @param format one of {@link NetworkFiles#formats}, or empty to tell it from the content
 * @param directed whether edges have a direction, where the file does not say
 */
public record ReadOptions(Optional<String> format, boolean directed) {
  /** Tell the format from the content, and take edges as undirected unless the file says so. */
  public static final ReadOptions DEFAULT = new ReadOptions(Optional.empty(), false);

  /** These options with the format named. */
  public ReadOptions withFormat(String name) {
    return new ReadOptions(Optional.of(name), directed);
  }

  /** These options with the direction set. */
  public ReadOptions withDirected(boolean value) {
    return new ReadOptions(format, value);
  }
}

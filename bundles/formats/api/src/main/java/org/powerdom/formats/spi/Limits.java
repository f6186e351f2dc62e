package org.powerdom.formats.spi;

import java.util.Locale;

/**
 * The most that a file may hold. Each is checked as the file streams in, before memory is taken.
 * {@link Source} and the builders check what passes through them.
 */
public enum Limits {
  /** The nodes of a graph, or the buses of a grid. */
  NODES(2_000_000, "nodes"),
  /** The edges or branches, with repeats. */
  EDGES(8_000_000, "edges"),
  /** The size once unpacked, of all files that are read from a folder or archive together. */
  UNPACKED_BYTES(512 << 20, "bytes when unpacked"),
  /** The length of one piece of text that a reader takes. */
  TOKEN_BYTES(1 << 20, "bytes in one name, value or row"),
  /** The files in a folder or zip archive. */
  MEMBERS(10_000, "files in the folder or archive"),
  /** The depth of zip archives inside one another. */
  ARCHIVES(3, "archives inside one another"),
  /** The depth of elements or brackets. A reader that recurses must check this itself. */
  NESTING(200, "levels of nesting");

  private final int most;
  private final String unit;

  Limits(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  /** The greatest count that is allowed. */
  public int most() {
    return most;
  }

  /** The cause to give when the count is greater. */
  public String exceeded() {
    return String.format(Locale.ROOT, "there are more than %,d %s, which is the limit", most, unit);
  }
}

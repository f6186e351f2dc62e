package org.powerdom.formats.spi;

import java.util.Locale;

/**
 * The most that a file may hold. Each is checked as the file streams in, before memory is taken.
 */
public enum Limits {
  NODES(2_000_000, "nodes"),
  EDGES(8_000_000, "edges"),
  UNPACKED_BYTES(512 << 20, "bytes when unpacked"),
  TOKEN_BYTES(1 << 20, "bytes in one name, value or row"),
  MEMBERS(10_000, "files in the folder or archive"),
  ARCHIVES(3, "archives inside one another"),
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

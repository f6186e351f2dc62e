package org.powerdom.formats.matpower.tables;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tables of a case that shape the network, and which of their columns do. */
public enum Kind {
  /** Number, type, active and reactive load. */
  BUS(1, 2, 3, 4),
  /** Bus and status. */
  GEN(1, 8),
  /** Two buses and status. */
  BRANCH(1, 2, 11),
  /** Two buses and status. */
  DCLINE(1, 2, 3),
  /** Two buses, state and status. */
  SWITCH(1, 2, 5, 7),
  /** Bus and status. */
  STORAGE(1, 17);

  /** Bit c is set if column c is read. Columns count from one, as in MATLAB. */
  private final long columns;

  Kind(int... read) {
    long bits = 0;
    for (int column : read) {
      bits |= 1L << column;
    }
    columns = bits;
  }

  /** The table that a variable such as {@code mpc.bus} or {@code bus} holds, if any. */
  public static @Nullable Kind of(String variable) {
    String field = variable.substring(variable.indexOf('.') + 1);
    for (Kind kind : values()) {
      if (kind.name().equalsIgnoreCase(field)) {
        return kind;
      }
    }
    return null;
  }

  /** The name of its field in the struct. */
  public String field() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a column, counted from one, shapes the network. */
  public boolean reads(int column) {
    return column > 0 && column < Long.SIZE && (columns >> column & 1) != 0;
  }

  /** How many of the columns that are read come before this one. */
  public int rank(int column) {
    return Long.bitCount(columns & ((1L << column) - 1));
  }

  /** Whether every case has this table. */
  public boolean required() {
    return this == BUS || this == GEN || this == BRANCH;
  }

  /** Bit c is set if column c is read. */
  public long columns() {
    return columns;
  }

  /** How many columns are read. */
  public int readCount() {
    return Long.bitCount(columns);
  }

  /** The fewest columns that the table can have. */
  public int lastRead() {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(columns);
  }
}

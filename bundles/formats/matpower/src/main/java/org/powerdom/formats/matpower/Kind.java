package org.powerdom.formats.matpower;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tables of a case that shape the network, and which of their columns do. */
enum Kind {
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
  static @Nullable Kind of(String variable) {
    String field = variable.substring(variable.indexOf('.') + 1);
    for (Kind kind : values()) {
      if (kind.name().equalsIgnoreCase(field)) {
        return kind;
      }
    }
    return null;
  }

  String field() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean reads(int column) {
    return column < Long.SIZE && (columns >> column & 1) != 0;
  }

  long columns() {
    return columns;
  }

  int readCount() {
    return Long.bitCount(columns);
  }

  int lastRead() {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(columns);
  }
}

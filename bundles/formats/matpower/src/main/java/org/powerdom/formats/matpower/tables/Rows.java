package org.powerdom.formats.matpower.tables;

/** The columns of a table that its {@link Kind} reads. */
public interface Rows {
  /** How many rows there are. */
  int rows();

  /** The line on which a row stands, or zero if the file has no lines. */
  int line(int row);

  /** A value, by its column's {@link Kind#rank}. */
  double get(int row, int rank);
}

package org.powerdom.hittingset;

/** Columns that hit every row, with a proved bound on the cost of any such set. */
public final class Cover {
  private final int[] columns;
  private final long lowerBound;

  /**
   * These columns, in any order. The cover is proved optimal if its cost equals the bound.
   *
   * @throws IllegalArgumentException if the bound or a column is negative
   */
  public Cover(int[] columns, long lowerBound) {
    if (lowerBound < 0) {
      throw new IllegalArgumentException("negative lower bound " + lowerBound);
    }
    for (int column : columns) {
      if (column < 0) {
        throw new IllegalArgumentException("negative column number " + column);
      }
    }
    this.columns = columns.clone();
    this.lowerBound = lowerBound;
  }

  /** A fresh array of the chosen columns. */
  public int[] columns() {
    return columns.clone();
  }

  /** A cost that no cover is below. */
  public long lowerBound() {
    return lowerBound;
  }
}

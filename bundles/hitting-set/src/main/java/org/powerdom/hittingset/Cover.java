package org.powerdom.hittingset;

/** Columns that hit every row, with a proved bound on the cost of any such set. */
public final class Cover {
  private final int[] columns;
  private final long lowerBound;

  /** The cover is optimal exactly if its cost equals the bound. */
  public Cover(int[] columns, long lowerBound) {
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

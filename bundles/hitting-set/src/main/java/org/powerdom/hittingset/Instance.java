package org.powerdom.hittingset;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable hitting-set instance: choose columns of least total cost, so that every row has a
 * chosen column. Columns are numbered from zero and have positive costs. No row is empty.
 */
public final class Instance {
  private final long[] costs;
  private final int[] starts;
  private final int[] cells;

  /** Takes the arrays over: row r is {@code cells[starts[r]]} up to {@code cells[starts[r+1]]}. */
  Instance(long[] costs, int[] starts, int[] cells) {
    this.costs = costs;
    this.starts = starts;
    this.cells = cells;
  }

  /** The instance with these column costs and rows. A row names no column twice. */
  public static Instance of(long[] costs, List<int[]> rows) {
    int[] starts = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + rows.get(row).length;
    }
    int[] cells = new int[starts[rows.size()]];
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(rows.get(row), 0, cells, starts[row], rows.get(row).length);
    }
    return new Instance(costs.clone(), starts, cells);
  }

  /** The number of columns. */
  public int columnCount() {
    return costs.length;
  }

  /** The number of rows. */
  public int rowCount() {
    return starts.length - 1;
  }

  /** The total length of all rows. */
  public int cellCount() {
    return cells.length;
  }

  /** The cost of a column. */
  public long cost(int column) {
    return costs[column];
  }

  /** Whether all columns cost the same. */
  public boolean hasEqualCosts() {
    return Arrays.stream(costs).allMatch(cost -> cost == costs[0]);
  }

  /** The total cost of these columns. */
  public long cost(int[] columns) {
    long total = 0;
    for (int column : columns) {
      total += costs[column];
    }
    return total;
  }

  /** A fresh array of a row's columns. */
  public int[] row(int row) {
    return Arrays.copyOfRange(cells, starts[row], starts[row + 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(cells, that.cells)
        && Arrays.equals(costs, that.costs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }
}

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

  /** Row r is {@code cells[starts[r]]} up to {@code cells[starts[r + 1]]}. */
  private final int[] starts;

  private final int[] cells;

  private Instance(long[] costs, int[] starts, int[] cells) {
    this.costs = costs;
    this.starts = starts;
    this.cells = cells;
  }

  /**
   * The instance with these column costs and rows. The arrays are copied.
   *
   * @throws IllegalArgumentException if a cost is not positive, the costs overflow a long, or a row
   *     is empty, names a column twice or names one that has no cost
   */
  public static Instance of(long[] costs, List<int[]> rows) {
    int[] starts = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + rows.get(row).length;
    }
    int[] cells = new int[starts[rows.size()]];
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(rows.get(row), 0, cells, starts[row], rows.get(row).length);
    }
    Instance instance = new Instance(costs.clone(), starts, cells);
    instance.checkCosts();
    instance.checkRows();
    return instance;
  }

  private void checkCosts() {
    long total = 0;
    for (long cost : costs) {
      total += cost;
      if (cost <= 0 || total < 0) {
        throw new IllegalArgumentException(
            cost <= 0 ? "the cost " + cost + " is not positive" : "the costs overflow a long");
      }
    }
  }

  private void checkRows() {
    int[] lastRows = new int[costs.length];
    Arrays.fill(lastRows, -1);
    for (int row = 0; row < rowCount(); row++) {
      if (starts[row] == starts[row + 1]) {
        throw new IllegalArgumentException("row " + row + " is empty");
      }
      for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
        int column = cells[cell];
        if (column < 0 || column >= costs.length) {
          throw new IllegalArgumentException("row " + row + " names the unknown column " + column);
        }
        if (lastRows[column] == row) {
          throw new IllegalArgumentException("row " + row + " names column " + column + " twice");
        }
        lastRows[column] = row;
      }
    }
  }

  /** The number of columns. */
  public int columnCount() {
    return costs.length;
  }

  /** The number of rows. */
  public int rowCount() {
    return starts.length - 1;
  }

  /** The cost of a column. */
  public long cost(int column) {
    return costs[column];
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

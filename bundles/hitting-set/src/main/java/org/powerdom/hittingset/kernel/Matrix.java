package org.powerdom.hittingset.kernel;

import java.util.List;
import org.powerdom.collections.WorkList;

/**
 * A hitting set while it is being reduced. A removed row or column is left empty. Each change
 * queues the rows and columns for which a reduction may have become possible.
 */
final class Matrix {
  final Lists rows;
  final Lists columns;
  final long[] costs;

  /** A cover, or nearly one, that the reductions carry along and favor where they have a choice. */
  final boolean[] favored;

  final WorkList changedRows;
  final WorkList changedColumns;

  Matrix(long[] costs, List<int[]> initialRows, boolean[] favored) {
    this.costs = costs;
    this.favored = favored;
    rows = new Lists(initialRows.size());
    columns = new Lists(costs.length);
    changedRows = new WorkList(initialRows.size());
    changedColumns = new WorkList(costs.length);
    int[] degrees = new int[costs.length];
    for (int[] row : initialRows) {
      for (int column : row) {
        degrees[column]++;
      }
    }
    for (int degree : degrees) {
      changedColumns.add(columns.open(degree));
    }
    for (int[] row : initialRows) {
      addRow(row);
    }
  }

  int addRow(int[] members) {
    int row = rows.open(members.length);
    for (int column : members) {
      rows.add(row, column);
      columns.add(column, row);
    }
    changedRows.add(row);
    return row;
  }

  void removeRow(int row) {
    for (int i = rows.size(row) - 1; i >= 0; i--) {
      int column = rows.get(row, i);
      columns.remove(column, row);
      changedColumns.add(column);
    }
    rows.clear(row);
  }

  /** Leaves the column out of the cover. */
  void removeColumn(int column) {
    for (int i = columns.size(column) - 1; i >= 0; i--) {
      int row = columns.get(column, i);
      rows.remove(row, column);
      changedRows.add(row);
    }
    columns.clear(column);
  }

  void removeRowsOf(int column) {
    while (columns.size(column) > 0) {
      removeRow(columns.get(column, columns.size(column) - 1));
    }
  }
}

package org.powerdom.hittingset.kernel;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.powerdom.collections.WorkList;

/**
 * A hitting set after all reductions. Its optimum is {@link #offset} plus the optima of its
 * components, and {@link #unfold} turns covers of those into a cover of that cost. Each reduction
 * looks again only where something changed, and the cheap ones go first.
 */
public final class Kernel {
  private final Matrix matrix;
  private final Unfolding unfolding = new Unfolding();
  private final WorkList foldable;

  /**
   * Reduces these rows, or as many as it can until told to stop.
   *
   * @param favored a cover of most rows, from which {@link #isFavored} follows
   */
  public Kernel(long[] costs, List<int[]> rows, boolean[] favored, BooleanSupplier stop) {
    matrix = new Matrix(costs, rows, favored.clone());
    foldable = new WorkList(costs.length);
    Exchange exchange = new Exchange(matrix);
    FunnelFold fold = new FunnelFold(matrix, exchange, unfolding);
    dropAndForce(stop);
    while (!foldable.isEmpty() && !stop.getAsBoolean()) {
      int column = foldable.take();
      if (matrix.columns.size(column) == 0) {
        continue;
      }
      if (exchange.replaces(column, -1)) {
        matrix.removeColumn(column);
      } else {
        fold.apply(column);
      }
      dropAndForce(stop);
    }
  }

  private void dropAndForce(BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      if (!matrix.changedRows.isEmpty()) {
        int row = matrix.changedRows.take();
        if (matrix.rows.size(row) > 0 && !UnitRows.apply(matrix, row, unfolding)) {
          RowSupersets.apply(matrix, row);
          for (int i = 0; i < matrix.rows.size(row); i++) {
            matrix.changedColumns.add(matrix.rows.get(row, i));
          }
        }
      } else if (!matrix.changedColumns.isEmpty()) {
        int column = matrix.changedColumns.take();
        if (matrix.columns.size(column) > 0 && !DominatedColumns.apply(matrix, column)) {
          foldable.add(column);
        }
      } else {
        return;
      }
    }
  }

  /** The cost of what the reductions decided. */
  public long offset() {
    return unfolding.cost();
  }

  /** The parts that are left. They share no column. */
  public List<Component> components() {
    return Component.of(matrix);
  }

  /** Whether this column of a component stands for one that was favored. */
  public boolean isFavored(int column) {
    return matrix.favored[column];
  }

  /** Extends chosen columns that cover every component to a cover of the original rows. */
  public void unfold(boolean[] chosen) {
    unfolding.apply(chosen);
  }
}

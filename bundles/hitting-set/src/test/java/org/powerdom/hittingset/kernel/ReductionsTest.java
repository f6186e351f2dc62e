package org.powerdom.hittingset.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.powerdom.hittingset.Instance;
import org.powerdom.hittingset.Instances;
import org.powerdom.hittingset.counters.Counters;

/** Each reduction alone, and all together, keep the optimum and unfold to a cheapest cover. */
class ReductionsTest {
  private interface Reduction {
    boolean apply(Matrix matrix, int index, Unfolding unfolding);
  }

  private final Random random = new Random(1);

  @Test
  void unitRows() {
    assertKeepsTheOptimum(true, UnitRows::apply);
  }

  @Test
  void rowSupersets() {
    assertKeepsTheOptimum(true, (matrix, row, unfolding) -> RowSupersets.apply(matrix, row) > 0);
  }

  @Test
  void dominatedColumns() {
    assertKeepsTheOptimum(
        false, (matrix, column, unfolding) -> DominatedColumns.apply(matrix, column));
  }

  @Test
  void exchangeableColumns() {
    assertKeepsTheOptimum(
        false,
        (matrix, column, unfolding) -> {
          boolean exchangeable = new Exchange(matrix).replaces(column, -1);
          if (exchangeable) {
            matrix.removeColumn(column);
          }
          return exchangeable;
        });
  }

  @Test
  void dearColumns() {
    assertKeepsTheOptimum(false, (matrix, column, unfolding) -> DearColumns.apply(matrix, column));
  }

  @Test
  void funnelFold() {
    assertKeepsTheOptimum(
        false,
        (matrix, column, unfolding) ->
            new FunnelFold(matrix, new Exchange(matrix), unfolding).apply(column));
  }

  @Test
  void theWholeKernelOfRowsThatCameInTwoBatches() {
    for (int trial = 0; trial < 2000; trial++) {
      Instances given = Instances.random(random, 14);
      RowPool pool = new RowPool(given.costs(), new Counters(), () -> false);
      int half = given.rows().size() / 2;
      pool.addAll(given.rows().subList(0, half));
      pool.kernel(someColumns(given));
      pool.addAll(given.rows().subList(half, given.rows().size()));
      Kernel kernel = pool.kernel(someColumns(given));
      boolean[] chosen = new boolean[given.costs().length];
      long claimed = kernel.offset();
      for (Component component : kernel.components()) {
        Instance instance = component.instance();
        long[] costs =
            IntStream.range(0, instance.columnCount()).mapToLong(instance::cost).toArray();
        List<int[]> rows = IntStream.range(0, instance.rowCount()).mapToObj(instance::row).toList();
        boolean[] cover = new Instances(costs, rows).cheapest();
        claimed += new Instances(costs, rows).cost(cover);
        for (int column = 0; column < cover.length; column++) {
          chosen[component.column(column)] = cover[column];
        }
      }
      kernel.unfold(chosen);
      assertThat(given.missedBy(chosen)).isEmpty();
      assertThat(given.cost(chosen)).isEqualTo(claimed).isEqualTo(given.optimum());
    }
  }

  private void assertKeepsTheOptimum(boolean onRows, Reduction reduction) {
    int applied = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Instances given = Instances.random(random, 11);
      Matrix matrix = new Matrix(given.costs(), given.rows(), someColumns(given));
      Unfolding unfolding = new Unfolding();
      Lists lists = onRows ? matrix.rows : matrix.columns;
      for (int index = 0; index < lists.count(); index++) {
        applied += lists.size(index) > 0 && reduction.apply(matrix, index, unfolding) ? 1 : 0;
      }
      List<int[]> left =
          IntStream.range(0, matrix.rows.count())
              .mapToObj(matrix.rows::copy)
              .filter(row -> row.length > 0)
              .toList();
      Instances reduced = new Instances(matrix.costs, left);
      boolean[] chosen = reduced.cheapest();
      long claimed = unfolding.cost() + reduced.cost(chosen);
      unfolding.apply(chosen);
      assertThat(given.missedBy(chosen)).isEmpty();
      assertThat(given.cost(chosen)).isEqualTo(claimed).isEqualTo(given.optimum());
    }
    assertThat(applied).as("times that the reduction applied").isGreaterThan(100);
  }

  private boolean[] someColumns(Instances given) {
    return given.flags(random.ints(2, 0, given.costs().length).toArray());
  }
}

package org.powerdom.hittingset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A small random hitting set, and its optimum by brute force. */
public record Instances(long[] costs, List<int[]> rows) {
  /** Mostly short rows, so that reductions apply. Half of the instances have equal costs. */
  public static Instances random(Random random, int maxColumns) {
    int columns = 3 + random.nextInt(maxColumns - 2);
    long[] costs =
        random.longs(columns, 1, random.nextBoolean() ? 2 : 2 + random.nextInt(9)).toArray();
    List<int[]> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(3 * columns); count > 0; count--) {
      int size = random.nextInt(40) == 0 ? 1 : 2 + random.nextInt(1 + random.nextInt(3));
      rows.add(random.ints(0, columns).distinct().limit(Math.min(size, columns)).toArray());
    }
    return new Instances(costs, rows);
  }

  /** The instance itself. */
  public Instance instance() {
    return Instance.of(costs, rows);
  }

  /** The rows that these columns miss. */
  public List<int[]> missedBy(boolean[] chosen) {
    return rows.stream().filter(row -> Arrays.stream(row).noneMatch(c -> chosen[c])).toList();
  }

  /** The cost of these columns. */
  public long cost(boolean[] chosen) {
    return IntStream.range(0, costs.length).mapToLong(c -> chosen[c] ? costs[c] : 0).sum();
  }

  /** These columns as flags. */
  public boolean[] flags(int[] columns) {
    boolean[] chosen = new boolean[costs.length];
    Arrays.stream(columns).forEach(column -> chosen[column] = true);
    return chosen;
  }

  /** A cheapest cover, by trying all. */
  public boolean[] cheapest() {
    int[] masks =
        rows.stream().mapToInt(row -> Arrays.stream(row).map(c -> 1 << c).sum()).toArray();
    long[] totals = new long[1 << costs.length];
    int best = totals.length - 1;
    long bestCost = Long.MAX_VALUE;
    for (int set = 0; set < totals.length; set++) {
      totals[set] =
          set == 0 ? 0 : totals[set & set - 1] + costs[Integer.numberOfTrailingZeros(set)];
      int hit = 0;
      while (totals[set] < bestCost && hit < masks.length && (masks[hit] & set) != 0) {
        hit++;
      }
      if (hit == masks.length && totals[set] < bestCost) {
        best = set;
        bestCost = totals[set];
      }
    }
    int cheapest = best;
    return flags(IntStream.range(0, costs.length).filter(c -> (cheapest >> c & 1) != 0).toArray());
  }

  /** The cost of a cheapest cover. */
  public long optimum() {
    return cost(cheapest());
  }
}

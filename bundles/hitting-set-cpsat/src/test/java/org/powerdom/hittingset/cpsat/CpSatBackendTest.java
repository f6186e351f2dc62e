package org.powerdom.hittingset.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;
import org.powerdom.ortools.CpSat;

@Timeout(60)
class CpSatBackendTest {
  private final CpSatBackend backend = new CpSatBackend(new CpSat());
  private final Random random = new Random(1);

  @Test
  void matchesBruteForceAndKeepsAKnownOptimum() {
    for (int round = 0; round < 100; round++) {
      Instance instance = instance(1 + random.nextInt(10), random.nextInt(25), round % 2 * 999 + 1);
      int[] best = bruteForce(instance);
      Cover cover = solve(instance, everything(instance));
      assertThat(hitsAll(instance, cover.columns())).isTrue();
      assertThat(instance.cost(cover.columns()))
          .isEqualTo(instance.cost(best))
          .isEqualTo(cover.lowerBound());
      assertThat(solve(instance, everything(instance)).columns()).isEqualTo(cover.columns());

      Cover confirmed = solve(instance, new Cover(best, 0));
      assertThat(confirmed.columns()).isEqualTo(best);
      assertThat(confirmed.lowerBound()).isEqualTo(cover.lowerBound());
    }
  }

  @Test
  void aLimitedEffortGivesTheSameCoverAndBoundEachTime() {
    Instance hard = instance(400, 2000, 1);
    Cover cover = backend.solve(hard, everything(hard), 10_000_000, () -> false);
    Cover again = backend.solve(hard, everything(hard), 10_000_000, () -> false);
    assertThat(hitsAll(hard, cover.columns())).isTrue();
    assertThat(cover.lowerBound())
        .isLessThan(hard.cost(cover.columns()))
        .isEqualTo(again.lowerBound());
    assertThat(cover.columns()).isEqualTo(again.columns());
  }

  @Test
  void costsThatADoubleCannotCountAreLeftAlone() {
    Instance dear = Instance.of(new long[] {(1L << 53) + 3, 1L << 54}, List.of(new int[] {0, 1}));

    assertThat(solve(dear, everything(dear)).lowerBound()).isZero();
  }

  @Test
  void aStopEndsASearchInFlightWithACover() {
    Instance hard = instance(400, 2000, 1);
    AtomicInteger polls = new AtomicInteger();
    Cover cover =
        backend.solve(hard, everything(hard), Long.MAX_VALUE, () -> polls.incrementAndGet() > 20);
    assertThat(hitsAll(hard, cover.columns())).isTrue();
  }

  @Test
  void closingEndsASearchInFlight() {
    Instance hard = instance(400, 2000, 1);
    AtomicInteger polls = new AtomicInteger();
    BooleanSupplier closeSoon =
        () -> {
          if (polls.incrementAndGet() == 20) {
            backend.close();
          }
          return false;
        };
    assertThatThrownBy(() -> backend.solve(hard, everything(hard), Long.MAX_VALUE, closeSoon))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("shut down");
  }

  private Cover solve(Instance instance, Cover known) {
    return backend.solve(instance, known, Long.MAX_VALUE, () -> false);
  }

  private Instance instance(int columns, int rowCount, int maxCost) {
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < rowCount; row++) {
      rows.add(random.ints(4, 0, columns).distinct().toArray());
    }
    return Instance.of(random.longs(columns, 1, maxCost + 1).toArray(), rows);
  }

  private static Cover everything(Instance instance) {
    return new Cover(IntStream.range(0, instance.columnCount()).toArray(), 0);
  }

  private static int[] bruteForce(Instance instance) {
    int[] all = everything(instance).columns();
    int[] best = all;
    for (int mask = 0; mask < 1 << all.length; mask++) {
      int bits = mask;
      int[] columns = Arrays.stream(all).filter(column -> (bits >> column & 1) != 0).toArray();
      if (instance.cost(columns) < instance.cost(best) && hitsAll(instance, columns)) {
        best = columns;
      }
    }
    return best;
  }

  private static boolean hitsAll(Instance instance, int[] sorted) {
    return IntStream.range(0, instance.rowCount())
        .mapToObj(instance::row)
        .allMatch(row -> Arrays.stream(row).anyMatch(c -> Arrays.binarySearch(sorted, c) >= 0));
  }
}

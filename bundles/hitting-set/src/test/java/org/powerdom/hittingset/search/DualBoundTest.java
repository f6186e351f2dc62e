package org.powerdom.hittingset.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.powerdom.hittingset.Instances;

class DualBoundTest {
  @Test
  void neverPassesTheOptimumAndComesClose() {
    Random random = new Random(1);
    long bounds = 0;
    long optima = 0;
    for (int trial = 0; trial < 500; trial++) {
      Instances given = Instances.random(random, 13);
      long optimum = given.optimum();
      int[][] rows = given.rows().toArray(int[][]::new);
      long bound = DualBound.of(given.instance(), rows, optimum + trial % 3, () -> false);
      assertThat(bound).isLessThanOrEqualTo(optimum);
      bounds += bound;
      optima += optimum;
    }
    assertThat(bounds).isGreaterThan(optima * 9 / 10);
  }
}

package org.powerdom.hittingset.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.powerdom.collections.Dice;
import org.powerdom.hittingset.Instances;

class LocalSearchTest {
  @Test
  void alwaysCoversAndNearlyAlwaysReachesTheOptimum() {
    Random random = new Random(1);
    int optimal = 0;
    for (int trial = 0; trial < 500; trial++) {
      Instances given = Instances.random(random, 14);
      LocalSearch search = new LocalSearch(given.instance(), new Dice(trial));
      boolean[] cover = given.flags(search.improve(search.start(new int[0]), 0, 500, () -> false));
      assertThat(given.missedBy(cover)).isEmpty();
      optimal += given.cost(cover) == given.optimum() ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(490);
  }
}

package org.powerdom.hittingset;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  @Test
  void whatIsNoHittingSetIsRefused() {
    assertRefused("not positive", new long[] {1, 0}, 0);
    assertRefused("overflow", new long[] {Long.MAX_VALUE, 1}, 0);
    assertRefused("row 1 is empty", new long[] {1, 1});
    assertRefused("unknown column 2", new long[] {1, 1}, 0, 2);
    assertRefused("unknown column -1", new long[] {1, 1}, -1);
    assertRefused("column 1 twice", new long[] {1, 1}, 1, 0, 1);
  }

  @Test
  void aCoverHasNothingNegative() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Cover(new int[] {-1}, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Cover(new int[] {0}, -1));
  }

  private static void assertRefused(String reason, long[] costs, int... secondRow) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(costs, List.of(new int[] {0, 1}, secondRow)))
        .withMessageContaining(reason);
  }
}

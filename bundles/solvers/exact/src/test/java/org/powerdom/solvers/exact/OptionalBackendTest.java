package org.powerdom.solvers.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;

class OptionalBackendTest {
  private final Instance path =
      Instance.of(new long[] {1, 1, 1}, List.of(new int[] {0, 1}, new int[] {1, 2}));
  private final Cover known = new Cover(new int[] {0, 2}, 0);

  @Test
  void aTrueAnswerIsPassedOn() {
    Cover best = new Cover(new int[] {1}, 1);
    List<String> warnings = new ArrayList<>();

    assertThat(solve(() -> best, warnings)).isSameAs(best);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFalseAnswerOrAFailureIsSetAsideWithAWarning() {
    assertSetAside("no cover", () -> new Cover(new int[] {0}, 1));
    assertSetAside("no cover", () -> new Cover(new int[] {1, 1}, 2));
    assertSetAside("no cover", () -> new Cover(new int[] {1, 3}, 1));
    assertSetAside("above the cost", () -> new Cover(new int[] {1}, 2));
    assertSetAside("above the cost", () -> new Cover(new int[] {0, 1, 2}, 3));
    assertSetAside(
        "NoClassDefFoundError",
        () -> {
          throw new NoClassDefFoundError();
        });
  }

  private void assertSetAside(String reason, Supplier<Cover> answer) {
    List<String> warnings = new ArrayList<>();

    assertThat(solve(answer, warnings)).isSameAs(known);
    assertThat(warnings).singleElement().asString().contains(reason);
  }

  private Cover solve(Supplier<Cover> answer, List<String> warnings) {
    Backend plugIn = (instance, start, effort, stop) -> answer.get();
    return new OptionalBackend(() -> Optional.of(plugIn), warnings::add)
        .solve(path, known, 1, () -> false);
  }
}

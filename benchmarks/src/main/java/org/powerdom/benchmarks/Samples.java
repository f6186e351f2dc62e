package org.powerdom.benchmarks;

import java.util.List;
import java.util.Locale;

/** Repeated timings of one thing, in seconds. There is at least one. */
record Samples(List<Double> seconds) {
  Samples {
    seconds = seconds.stream().sorted().toList();
  }

  double median() {
    return (seconds.get((seconds.size() - 1) / 2) + seconds.get(seconds.size() / 2)) / 2;
  }

  /** Half the distance between the quartiles, as a share of the median. */
  double spread() {
    int quarter = seconds.size() / 4;
    return (seconds.get(seconds.size() - 1 - quarter) - seconds.get(quarter)) / 2 / median();
  }

  @Override
  public String toString() {
    String time =
        median() < 1
            ? String.format(Locale.ROOT, "%.2f ms", 1000 * median())
            : String.format(Locale.ROOT, "%.2f s", median());
    return seconds.size() == 1 || median() == 0
        ? time
        : time + " ±" + Math.round(100 * spread()) + "%";
  }
}

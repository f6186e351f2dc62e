package org.powerdom.hittingset.counters;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** What one technique has done, and the time that it took on all threads together. */
public final class Counter {
  private final String technique;
  private final String unit;
  private final AtomicLong count = new AtomicLong();
  private final AtomicLong nanos = new AtomicLong();

  /** A counter at zero. The unit says what is counted, such as "rows dropped". */
  public Counter(String technique, String unit) {
    this.technique = technique;
    this.unit = unit;
  }

  /** Adds work that began at this {@link System#nanoTime}, and returns the time now. */
  public long add(long amount, long startNanos) {
    long now = System.nanoTime();
    count.addAndGet(amount);
    nanos.addAndGet(now - startNanos);
    return now;
  }

  /** The technique's name. */
  public String technique() {
    return technique;
  }

  /** What is counted. */
  public String unit() {
    return unit;
  }

  /** The count so far. */
  public long count() {
    return count.get();
  }

  /** The time so far. */
  public Duration time() {
    return Duration.ofNanos(nanos.get());
  }
}

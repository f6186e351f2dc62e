package org.powerdom.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures reachable memory. Unlike the size of the heap, that does not depend on the collector.
 */
final class LiveHeap {
  private static final int SAMPLES = 25;

  private LiveHeap() {}

  /** The bytes that are reachable now. */
  static long now() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .mapToLong(afterCollection -> afterCollection == null ? 0 : afterCollection.getUsed())
        .sum();
  }

  /** The most that is reachable at evenly spaced moments of work that takes about this long. */
  static long peakDuring(Runnable work, double seconds) {
    long peak = now();
    CompletableFuture<Void> running = CompletableFuture.runAsync(work);
    while (!running.isDone()) {
      LockSupport.parkNanos((long) (seconds * 1e9 / SAMPLES));
      peak = Math.max(peak, now());
    }
    running.join();
    return peak;
  }
}

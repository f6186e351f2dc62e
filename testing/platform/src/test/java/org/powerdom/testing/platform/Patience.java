package org.powerdom.testing.platform;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what happens on another thread. The limit only keeps a failure from hanging. */
final class Patience {
  static final Duration LIMIT = Duration.ofSeconds(60);

  private Patience() {}

  static void until(String what, Callable<Boolean> condition) throws Exception {
    long began = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - began > LIMIT.toNanos()) {
        throw new AssertionError("waited in vain until " + what);
      }
      Thread.sleep(20);
    }
  }
}

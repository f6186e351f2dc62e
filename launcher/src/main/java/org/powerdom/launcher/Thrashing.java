package org.powerdom.launcher;

import org.jspecify.annotations.Nullable;

/**
 * Notices a heap so full that the process does nothing but collect garbage. The serial collector
 * never gives up while each collection frees a few bytes, and a signal then finds no memory either.
 */
final class Thrashing {
  private static final long LOOK_MILLIS = 200;

  /** Each takes a full collection, and far fewer come before an ordinary out-of-memory error. */
  private static final int FAILED_PROBES = 15;

  private static final int FULL_LOOKS = 10;
  private static final double FULL = 0.95;
  private static final double PROBE = 0.01;

  private static final Runtime RUNTIME = Runtime.getRuntime();

  /** A field, so that the compiler does not leave out the allocation. */
  private volatile long @Nullable [] probe;

  private Thrashing() {}

  /** Watches in the background, and then runs something that needs no memory. */
  static void endsWith(Runnable end) {
    Daemons.start("pds memory", () -> new Thrashing().watch(end));
  }

  private void watch(Runnable end) {
    try {
      int looks = 0;
      while (looks < FULL_LOOKS + FAILED_PROBES) {
        Thread.sleep(LOOK_MILLIS);
        looks = looksFull() && (looks < FULL_LOOKS || !hasRoom()) ? looks + 1 : 0;
      }
      end.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** This costs nothing, but counts garbage too. */
  static boolean looksFull() {
    return RUNTIME.totalMemory() - RUNTIME.freeMemory() > FULL * RUNTIME.maxMemory();
  }

  private boolean hasRoom() {
    try {
      probe = new long[(int) (PROBE * RUNTIME.maxMemory() / Long.BYTES)];
      return probe != null;
    } catch (OutOfMemoryError e) {
      return false;
    } finally {
      probe = null;
    }
  }
}

package org.powerdom.solving;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve a problem. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  private final String solver;
  private final @Nullable Duration timeLimit;
  private final long seed;
  private final int threads;
  private final boolean cleanup;
  private final boolean callingThread;
  private final Consumer<Progress> progress;

  private Settings(
      String solver,
      @Nullable Duration timeLimit,
      long seed,
      int threads,
      boolean cleanup,
      boolean callingThread,
      Consumer<Progress> progress) {
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.seed = seed;
    this.threads = threads;
    this.cleanup = cleanup;
    this.callingThread = callingThread;
    this.progress = progress;
  }

  /** The solver "exact" on all cores, with seed 0 and no time limit. */
  public static Settings defaults() {
    return new Settings(
        "exact", null, 0, Runtime.getRuntime().availableProcessors(), false, false, step -> {});
  }

  /** With the solver of this name. */
  public Settings withSolver(String name) {
    return new Settings(name, timeLimit, seed, threads, cleanup, callingThread, progress);
  }

  /** With a limit, after which the best placement so far is the answer. */
  public Settings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative");
    }
    return new Settings(solver, limit, seed, threads, cleanup, callingThread, progress);
  }

  /** With this seed for every random choice. */
  public Settings withSeed(long value) {
    return new Settings(solver, timeLimit, value, threads, cleanup, callingThread, progress);
  }

  /** With at most this many busy threads. */
  public Settings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a run needs at least one thread");
    }
    return new Settings(solver, timeLimit, seed, count, cleanup, callingThread, progress);
  }

  /** With or without dropping needless sensors from the answer, within the time limit. */
  public Settings withCleanup(boolean value) {
    return new Settings(solver, timeLimit, seed, threads, value, callingThread, progress);
  }

  /**
   * With the solver on the calling thread, or as by default on one of its own. This spares two
   * thread switches, which matter for tiny problems. The solver is told to stop as ever, but cannot
   * be left behind if it goes on, and no progress is passed on.
   */
  public Settings withCallingThread(boolean value) {
    return new Settings(solver, timeLimit, seed, threads, cleanup, value, progress);
  }

  /** With a listener that is called on the calling thread, several times a second. */
  public Settings withProgress(Consumer<Progress> listener) {
    return new Settings(solver, timeLimit, seed, threads, cleanup, callingThread, listener);
  }

  /** The solver's name. */
  public String solver() {
    return solver;
  }

  /** The time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** The most threads to keep busy. */
  public int threads() {
    return threads;
  }

  /** Whether needless sensors are dropped from the answer. */
  public boolean cleanup() {
    return cleanup;
  }

  /** Whether the solver runs on the calling thread. */
  public boolean callingThread() {
    return callingThread;
  }

  /** The listener for progress. */
  public Consumer<Progress> progress() {
    return progress;
  }
}

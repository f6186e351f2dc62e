package org.powerdom.ortools;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.powerdom.ortools.internal.Engine;

/** One native search on a thread of its own, and what it has found so far. */
final class Search implements Engine.Listener {
  /** C++ expects more stack than a Java thread has, and cannot survive an overflow. */
  private static final long STACK_BYTES = 64L << 20;

  /** Costs are whole numbers, but CP-SAT reports bounds as doubles. */
  private static final double ROUNDING = 1e-6;

  private final CountDownLatch ended = new CountDownLatch(1);
  private Result result = Result.NOTHING;
  private @Nullable Throwable failure;
  private @Nullable Runnable stopRunning;
  private boolean stopped;

  private Search() {}

  static Search start(Program program, long seed, Shelf shelf) {
    Search search = new Search();
    Runnable work = () -> search.run(program, seed, shelf);
    Thread thread = new Thread(null, work, "powerdom-cp-sat", STACK_BYTES, false);
    thread.setContextClassLoader(Search.class.getClassLoader());
    thread.setDaemon(true);
    thread.start();
    return search;
  }

  boolean awaitEnd(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }

  synchronized void stop() {
    stopped = true;
    if (stopRunning != null) {
      stopRunning.run();
    }
  }

  /** The result so far; or throws, if the search has failed. */
  synchronized Result result() {
    if (failure instanceof OutOfMemoryError error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("CP-SAT cannot run: " + failure.getMessage(), failure);
    }
    return result;
  }

  private void run(Program program, long seed, Shelf shelf) {
    try {
      EngineLoader.engine(shelf).solve(program.model(), seed, this);
    } catch (Throwable e) {
      failed(e);
    } finally {
      ended.countDown();
    }
  }

  @Override
  public synchronized boolean begins(Runnable stop) {
    stopRunning = stop;
    return !stopped;
  }

  @Override
  public synchronized void found(long[] values) {
    result = result.withValues(values);
  }

  @Override
  public synchronized void proved(double bound) {
    result = result.withBound((long) Math.ceil(bound - ROUNDING));
  }

  @Override
  public synchronized void failed(Throwable cause) {
    failure = cause;
  }

  @Override
  public synchronized boolean isStopped() {
    return stopped;
  }

  @Override
  public synchronized void ends() {
    stopRunning = null;
  }
}

package org.powerdom.solving.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverInfo;

/**
 * One solver for as long as it is present, and the threads that run it. They serve no other solver
 * and end with this one, so whatever it leaves in a thread cannot keep its class loader alive.
 */
final class Registration {
  private static final long IDLE_SECONDS = 1;
  private static final long NOTICE_MILLIS = 1_000;

  private final SolverInfo info;
  private final int ranking;
  private final Supplier<Solver> source;
  private final ExecutorService threads;
  private final CountDownLatch retired = new CountDownLatch(1);
  private volatile @Nullable Solver solver;

  /** The source is not asked before the solver is needed. */
  Registration(SolverInfo info, int ranking, Supplier<Solver> source) {
    this.info = info;
    this.ranking = ranking;
    this.source = source;
    threads =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            work -> thread(work, "powerdom-solver-" + info.name()));
  }

  private static Thread thread(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, 0, false);
    thread.setContextClassLoader(Registration.class.getClassLoader());
    thread.setDaemon(true);
    return thread;
  }

  SolverInfo info() {
    return info;
  }

  int ranking() {
    return ranking;
  }

  Solver solver() {
    Solver known = solver;
    if (known == null) {
      known = locate();
      solver = known;
    }
    return known;
  }

  /** A component that is leaving refuses to be located a moment before we are told that it left. */
  private Solver locate() {
    try {
      return source.get();
    } catch (IllegalStateException e) {
      try {
        retired.await(NOTICE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
      }
      throw e;
    }
  }

  /**
   * Starts the work at once, or throws {@code RejectedExecutionException} if the solver is gone.
   */
  <T> Future<T> start(Callable<T> work) {
    return threads.submit(work);
  }

  void retire() {
    threads.shutdown();
    retired.countDown();
  }

  boolean isGone() {
    return threads.isShutdown();
  }

  /** The subject of a sentence that blames this solver. */
  String subject() {
    return "The solver '" + info.name() + "' (" + info.bundle() + " " + info.version() + ")";
  }
}

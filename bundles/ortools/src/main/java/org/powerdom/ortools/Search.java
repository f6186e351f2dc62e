package org.powerdom.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One native search on a thread of its own, which frees what it allocated when it ends. */
final class Search {
  /** C++ expects more stack than a Java thread has, and cannot survive an overflow. */
  private static final long STACK_BYTES = 64L << 20;

  /** Costs are whole numbers, but CP-SAT reports bounds as doubles. */
  private static final double ROUNDING = 1e-6;

  /** A line of progress. Past nine digits the log rounds, and such a bound is passed over. */
  private static final Pattern PROGRESS =
      Pattern.compile("#(?:Bound|\\d+) .*? next:\\[(\\d{1,9}),");

  private final CountDownLatch ended = new CountDownLatch(1);
  private Result result = Result.NOTHING;
  private @Nullable Throwable failure;
  private @Nullable SolveWrapper running;
  private boolean stopped;

  private Search() {}

  static Search start(Program program, long seed) {
    Search search = new Search();
    Runnable work = () -> search.run(program, seed);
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
    if (running != null) {
      running.stopSearch();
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

  private void run(Program program, long seed) {
    try {
      Natives.load();
      solve(Protos.model(program), Protos.parameters(program, seed));
    } catch (Throwable e) {
      fail(e);
    } finally {
      ended.countDown();
    }
  }

  private void solve(CpModelProto model, SatParameters parameters) {
    SolveWrapper solver = new SolveWrapper();
    SolutionCallback solutions =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            long[] values = new long[model.getVariablesCount()];
            Arrays.setAll(values, this::solutionIntegerValue);
            found(values);
          }
        };
    try {
      solver.setParameters(parameters);
      solver.addSolutionCallback(solutions);
      solver.addLogCallback(this::readLog);
      if (publish(solver)) {
        conclude(solver.solve(model));
      }
    } finally {
      publish(null);
      solver.delete();
      solutions.delete();
    }
  }

  /** Says what {@link #stop} must stop from now on, and returns whether the search is wanted. */
  private synchronized boolean publish(@Nullable SolveWrapper solver) {
    running = solver;
    return !stopped;
  }

  private synchronized void conclude(CpSolverResponse response) {
    CpSolverStatus status = response.getStatus();
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      found(response.getSolutionList().stream().mapToLong(Long::longValue).toArray());
      proved(response.getBestObjectiveBound());
    } else if (!stopped && status != CpSolverStatus.UNKNOWN) {
      throw new IllegalStateException(
          ("it ended with " + status + " " + response.getSolutionInfo()).strip());
    }
  }

  /** Bounds come from the log, since the callback for bounds crashes the JVM in OR-Tools 9.15. */
  private void readLog(String line) {
    Matcher progress = PROGRESS.matcher(line);
    if (progress.lookingAt()) {
      proved(Integer.parseInt(progress.group(1)));
    }
  }

  private synchronized void found(long[] values) {
    result = result.withValues(values);
  }

  private synchronized void proved(double bound) {
    result = result.withBound((long) Math.ceil(bound - ROUNDING));
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
  }
}

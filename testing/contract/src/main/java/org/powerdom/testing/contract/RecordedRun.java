package org.powerdom.testing.contract;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Run;

/** A run that keeps every offer, and stops after a number of questions rather than by the clock. */
final class RecordedRun implements Run {
  static final long NEVER = Long.MAX_VALUE;

  private final long seed;
  private final int threads;
  private final AtomicLong questionsLeft;
  private final List<NodeSet> offers = new CopyOnWriteArrayList<>();
  private final AtomicLong bound = new AtomicLong();

  RecordedRun(long seed, int threads, long questionsBeforeStop) {
    this.seed = seed;
    this.threads = threads;
    questionsLeft = new AtomicLong(questionsBeforeStop);
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public boolean stopRequested() {
    return questionsLeft.getAndDecrement() <= 0;
  }

  @Override
  public void offer(NodeSet sensors) {
    offers.add(sensors);
  }

  @Override
  public void bound(long lowerBound) {
    bound.accumulateAndGet(lowerBound, Math::max);
  }

  @Override
  public void warn(String message) {
    // The contract leaves a solver free to warn.
  }

  List<NodeSet> offers() {
    return offers;
  }

  long highestBound() {
    return bound.get();
  }
}

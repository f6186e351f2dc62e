package org.powerdom.solving;

import org.osgi.annotation.versioning.ProviderType;
import org.powerdom.model.NodeSet;

/** A solver's view of one call. Every method may be called from any thread. */
@ProviderType
public interface Run {
  /** The seed for every random choice. */
  long seed();

  /** The number of threads that the solver may keep busy. */
  int threads();

  /** Whether to finish now. It costs one volatile read, so loops may ask often. */
  boolean stopRequested();

  /** Reports a placement that observes everything. The best one is kept. */
  void offer(NodeSet sensors);

  /**
   * Reports that no placement costs less than this, in {@linkplain Costs units}. The highest bound
   * is kept.
   */
  void bound(long lowerBound);

  /** Tells the user something about this run, in one sentence. Repeats are dropped. */
  void warn(String message);
}

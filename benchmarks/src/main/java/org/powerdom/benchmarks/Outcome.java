package org.powerdom.benchmarks;

/** How one run of a contender ended. */
sealed interface Outcome {
  /** It claims this optimum. */
  record Proved(long optimum, double seconds) implements Outcome {}

  /** It ended with a gap, or past the limit. */
  record Unproved(long bound, long size, boolean late) implements Outcome {}

  /** It had nothing to show at the limit. */
  record Silent() implements Outcome {}

  /** It does not take such a problem, which is no fault. */
  record Refused() implements Outcome {}

  /** It broke. */
  record Failed(String reason) implements Outcome {}
}

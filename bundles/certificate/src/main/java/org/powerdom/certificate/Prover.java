package org.powerdom.certificate;

/** Bounds the least cost of hitting the rows of a block. */
interface Prover {
  /**
   * Searches until the cost is known, the effort is spent or the thread is interrupted.
   *
   * @param goal a lower bound that is enough
   * @param effort very roughly seconds, counted the same in every run
   */
  Range bound(Block block, long goal, double effort);
}

package org.powerdom.solvers.exact;

import java.util.List;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;

/** Finds strong regions among unobserved nodes, under one rule. */
interface RegionFinder {
  /**
   * At least one region, each with all its nodes, that is strong under the failure and has no
   * working sensor.
   *
   * @param unobserved all that a placement leaves unobserved under the failure
   */
  List<int[]> regionsIn(NodeSet unobserved, Failure failure);
}

package org.powerdom.report.page;

import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;

/**
 * Why a sensor is needed.
 *
 * @param failure what else must be out before the sensor is missed
 * @param dark what is then observed with the sensor, and not without it
 * @param region a strong region in which it is then the only working sensor; empty if none is known
 */
record Need(Failure failure, NodeSet dark, NodeSet region) {
  /** Of a sensor that is not known to be missed. */
  static final Need NONE = new Need(new Failure.None(), NodeSet.empty(), NodeSet.empty());
}

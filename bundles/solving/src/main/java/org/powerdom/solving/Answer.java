package org.powerdom.solving;

import org.powerdom.model.NodeSet;

/** What a solver claims, before it is checked and becomes a {@link Solution}. */
public final class Answer {
  private final NodeSet sensors;
  private final long lowerBound;

  private Answer(NodeSet sensors, long lowerBound) {
    this.sensors = sensors;
    this.lowerBound = lowerBound;
  }

  /** A placement with no claim about the optimum. */
  public static Answer of(NodeSet sensors) {
    return new Answer(sensors, 0);
  }

  /** A placement, and the claim that none is smaller than the bound. */
  public static Answer of(NodeSet sensors, long lowerBound) {
    return new Answer(sensors, lowerBound);
  }

  /** The placement. */
  public NodeSet sensors() {
    return sensors;
  }

  /** A size that no placement is below. */
  public long lowerBound() {
    return lowerBound;
  }
}

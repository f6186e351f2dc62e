package org.powerdom.solving;

import java.util.List;
import java.util.stream.Stream;
import org.powerdom.model.NodeSet;

/** What a solver claims, before it is checked and becomes a {@link Solution}. */
public final class Answer {
  private final NodeSet sensors;
  private final long lowerBound;
  private final List<Evidence> evidence;

  private Answer(NodeSet sensors, long lowerBound, List<Evidence> evidence) {
    this.evidence = evidence;
    this.sensors = sensors;
    this.lowerBound = lowerBound;
  }

  /** A placement with no claim about the optimum. */
  public static Answer of(NodeSet sensors) {
    return of(sensors, 0);
  }

  /**
   * A placement, and the claim that none costs less than the bound, in {@linkplain Costs units}.
   */
  public static Answer of(NodeSet sensors, long lowerBound) {
    return new Answer(sensors, lowerBound, List.of());
  }

  /** This answer with one more piece of evidence. */
  public Answer with(Evidence more) {
    return new Answer(
        sensors, lowerBound, Stream.concat(evidence.stream(), Stream.of(more)).toList());
  }

  /** This answer's bound and evidence with another placement. */
  public Answer withSensors(NodeSet others) {
    return new Answer(others, lowerBound, evidence);
  }

  /** What the solver shows beside its placement. */
  public List<Evidence> evidence() {
    return evidence;
  }

  /** The placement. */
  public NodeSet sensors() {
    return sensors;
  }

  /** A cost that no placement is below, in {@linkplain Costs units}. */
  public long lowerBound() {
    return lowerBound;
  }
}

package org.powerdom.solving;

/**
 * What a problem can ask beyond the plain one. A solver honors each, or is not given the problem.
 */
public enum Option {
  /** Sensors that are there already. */
  INSTALLED("installed sensors"),
  /** Sites that differ in cost. */
  COSTS("costs"),
  /** Observation after the loss of any one sensor. */
  SURVIVE_SENSOR("surviving the loss of a sensor"),
  /** Observation after the loss of any one circuit. */
  SURVIVE_LINE("surviving the loss of a line"),
  /** The Kirchhoff rule. */
  KIRCHHOFF("the rule kirchhoff"),
  /** The most redundant of the cheapest placements. */
  REDUNDANCY("preferring redundancy"),
  /** Further cheapest placements. */
  ALTERNATIVES("alternatives"),
  /** Regions that prove the lower bound. */
  PROOF("a certificate");

  private final String description;

  Option(String description) {
    this.description = description;
  }

  /** The option in a few words, for a message. */
  public String description() {
    return description;
  }
}

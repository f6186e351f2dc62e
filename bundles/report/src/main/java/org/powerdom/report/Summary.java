package org.powerdom.report;

import java.util.List;

/**
 * A plan in plain words. The text holds nodes' names as they are, so an output must escape it.
 *
 * @param headline one sentence: how many sensors observe how much
 * @param facts the proof or the gap, what stays dark, the cost, the rule and the options
 */
public record Summary(String headline, List<Fact> facts) {
  /** A word or two, such as "Rule", and what there is to say of it. */
  public record Fact(String label, String text) {}
}

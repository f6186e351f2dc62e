package org.powerdom.solving;

import java.time.Duration;
import java.util.OptionalLong;

/**
 * How far a run has come.
 *
 * @param elapsed the time since it began
 * @param best the cost of the best placement so far, in {@linkplain Costs units}, if there is one
 * @param lowerBound the best lower bound so far
 */
public record Progress(Duration elapsed, OptionalLong best, long lowerBound) {}

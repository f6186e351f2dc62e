package org.powerdom.testing.contract;

import java.util.function.ToDoubleBiFunction;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;

/** How far from the optimum a solver's finished answer may be. */
public final class Guarantee {
  private final ToDoubleBiFunction<Problem, Answer> factor;
  private final boolean proves;

  private Guarantee(ToDoubleBiFunction<Problem, Answer> factor, boolean proves) {
    this.factor = factor;
    this.proves = proves;
  }

  /** The placement is a smallest one, and the lower bound says so. */
  public static Guarantee optimal() {
    return new Guarantee((problem, answer) -> 1, true);
  }

  /** The placement is at most this many times as large as a smallest one. */
  public static Guarantee factor(ToDoubleBiFunction<Problem, Answer> factor) {
    return new Guarantee(factor, false);
  }

  /** Any placement that observes everything will do. */
  public static Guarantee none() {
    return factor((problem, answer) -> problem.network().nodeCount());
  }

  double mostSensors(Problem problem, Answer answer, int optimum) {
    return factor.applyAsDouble(problem, answer) * optimum;
  }

  boolean proves() {
    return proves;
  }
}

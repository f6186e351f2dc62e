package org.powerdom.solving;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An algorithm that places sensors. Register one as a service with {@link SolverProperties}. It
 * must be stateless and safe to call from several threads at once.
 *
 * <p>A solver knows nothing of threads, limits or checking: {@link Solving} does that. It is given
 * only problems that have a solution and that it did not refuse.
 */
@ConsumerType
public interface Solver {
  /** The options that this solver honors. A problem that asks for another is refused for it. */
  default Set<Option> options() {
    return Set.of();
  }

  /**
   * Why this solver cannot take the problem, or nothing if it can. The reason completes the
   * sentence "The solver cannot take this problem: ...". This must be quick.
   */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /**
   * Finds a placement that observes everything and uses no forbidden site. The same problem and
   * seed give the same answer, whatever the number of threads, unless the run is stopped. Once
   * {@link Run#stopRequested} is true, it returns its best placement within a few tenths of a
   * second.
   *
   * @throws SolvingException with the reason {@code REFUSED}, if the problem proves to be out of
   *     reach only during the run; the message is a reason like that of {@link #refusal}
   */
  Answer solve(Problem problem, Run run);
}

package org.powerdom.solving;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs solvers, within limits, and checks what they return. */
@ProviderType
public interface Solving {
  /** Solves with the default settings. */
  default Solution solve(Problem problem) {
    return solve(problem, Settings.defaults());
  }

  /**
   * Runs the chosen solver and checks its placement with the plain closure. To cancel, interrupt
   * the calling thread: the call returns the best placement so far, and leaves the thread
   * interrupted.
   *
   * @throws SolvingException if there is no checked answer to give
   */
  Solution solve(Problem problem, Settings settings);

  /** The solvers present now, by name, and within a name the one that would run first. */
  List<SolverInfo> solvers();
}

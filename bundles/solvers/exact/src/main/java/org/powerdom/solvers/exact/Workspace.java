package org.powerdom.solvers.exact;

import org.powerdom.propagation.search.Fort;
import org.powerdom.propagation.search.Propagator;
import org.powerdom.solving.Problem;

/**
 * The network-sized state of one thread. Between uses, just the installed and forced sensors are
 * placed.
 */
record Workspace(Propagator propagator, Fort fort) {
  Workspace(Problem problem) {
    this(
        new Propagator(problem.network(), problem.rule()),
        new Fort(problem.network(), problem.rule()));
    problem.installed().stream().forEach(propagator::place);
  }
}

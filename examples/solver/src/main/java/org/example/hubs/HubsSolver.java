package org.example.hubs;

import static java.util.Comparator.comparingInt;

import org.osgi.service.component.annotations.Component;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Observation;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** Adds the free site with the most unobserved nodes around it, until everything is observed. */
@Component
@SolverProperties(name = "hubs")
public final class HubsSolver implements Solver {
  @Override
  public Answer solve(Problem problem, Run run) {
    Network network = problem.network();
    NodeSet sensors = NodeSet.empty();
    while (!run.stopRequested()) {
      Observation seen = Observation.of(network, problem.rule(), sensors);
      if (seen.isComplete()) {
        return Answer.of(sensors);
      }
      int hub =
          problem.openSites().minus(sensors).stream()
              .boxed()
              .max(comparingInt(site -> gain(network, seen, site)))
              .orElseThrow();
      sensors = sensors.union(NodeSet.of(hub));
    }
    // A solver only gets problems that have a solution, so this observes everything.
    return Answer.of(problem.openSites());
  }

  private static int gain(Network network, Observation seen, int site) {
    int gain = seen.isObserved(site) ? 0 : 1;
    for (int neighbor : network.out().neighbors(site)) {
      gain += seen.isObserved(neighbor) ? 0 : 1;
    }
    return gain;
  }
}

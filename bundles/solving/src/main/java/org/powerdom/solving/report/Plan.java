package org.powerdom.solving.report;

import java.util.Optional;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solution;

/**
 * A placement to show.
 *
 * @param title what to call it, such as the name of the network's file
 * @param problem the network, the rule and the options
 * @param sensors the new sensors, without the installed ones
 * @param solution what a solver found, unless the sensors were given
 */
public record Plan(String title, Problem problem, NodeSet sensors, Optional<Solution> solution) {
  /**
   * What a solver found. An infeasible problem gets a sensor on every open site, so that the nodes
   * left dark are those that no placement observes.
   */
  public static Plan solved(String title, Solution solution) {
    Problem problem = solution.problem();
    boolean infeasible = solution.status() == Solution.Status.INFEASIBLE;
    NodeSet sensors = infeasible ? problem.openSites() : solution.sensors();
    return new Plan(title, problem, sensors, Optional.of(solution));
  }

  /** These sensors beside the installed ones, whether or not they observe everything. */
  public static Plan given(String title, Problem problem, NodeSet sensors) {
    return new Plan(title, problem, sensors.minus(problem.installed()), Optional.empty());
  }
}

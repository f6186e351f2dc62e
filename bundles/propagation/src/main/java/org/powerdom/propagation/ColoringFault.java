package org.powerdom.propagation;

import java.util.List;

/** Why a {@link Coloring} is not valid. */
public sealed interface ColoringFault {
  /**
   * Two red arcs enter one node.
   *
   * @param node that node
   * @param first where one of the arcs starts
   * @param second where the other starts
   */
  record TwoRedIn(int node, int first, int second) implements ColoringFault {}

  /**
   * The arcs between two nodes are red both ways.
   *
   * @param first one of the nodes
   * @param second the other
   */
  record Antiparallel(int first, int second) implements ColoringFault {}

  /**
   * Two red arcs leave a node that is no origin.
   *
   * @param node that node
   * @param first where one of the arcs ends
   * @param second where the other ends
   */
  record TwoRedOut(int node, int first, int second) implements ColoringFault {}

  /**
   * A red arc leaves a node that is no origin and does not propagate under the rule.
   *
   * @param node that node
   * @param target where the arc ends
   */
  record CannotPropagate(int node, int target) implements ColoringFault {}

  /**
   * Nodes that each wait for the one before: a simple cycle that follows red arcs forwards and blue
   * arcs backwards, never two blue ones in a row, and no red arc of an origin.
   *
   * @param steps the steps, each of which starts where the one before it ends
   */
  record DependencyCycle(List<Step> steps) implements ColoringFault {
    /** Copies the list. */
    public DependencyCycle {
      steps = List.copyOf(steps);
    }
  }

  /**
   * One step around a dependency cycle.
   *
   * @param from where it starts
   * @param to where it ends
   * @param red whether it follows a red arc; if not, it goes against a blue one
   */
  record Step(int from, int to, boolean red) {}
}

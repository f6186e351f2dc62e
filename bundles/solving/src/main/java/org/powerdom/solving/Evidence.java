package org.powerdom.solving;

import java.time.Duration;
import java.util.List;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Coloring;

/** Something that a solver shows beside its placement. An answer has at most one of each kind. */
public sealed interface Evidence {
  /**
   * The solver worked on a tree decomposition.
   *
   * @param value the width of that decomposition
   */
  record Width(int value) implements Evidence {}

  /**
   * A valid coloring whose origins are the placement.
   *
   * @param coloring that coloring
   */
  record ValidColoring(Coloring coloring) implements Evidence {}

  /**
   * Strong regions that share no node, so that every solution has a sensor for each.
   *
   * @param regions the regions
   */
  record DisjointRegions(List<NodeSet> regions) implements Evidence {
    /** Copies the list. */
    public DisjointRegions {
      regions = List.copyOf(regions);
    }
  }

  /**
   * What the solver's techniques did and cost.
   *
   * @param techniques in the order in which they are used
   */
  record Statistics(List<Technique> techniques) implements Evidence {
    /** Copies the list. */
    public Statistics {
      techniques = List.copyOf(techniques);
    }
  }

  /**
   * One line of {@link Statistics}.
   *
   * @param name the technique
   * @param count how much it did
   * @param unit what is counted, such as "rows dropped"
   * @param time its time on all threads together
   */
  record Technique(String name, long count, String unit, Duration time) {}
}

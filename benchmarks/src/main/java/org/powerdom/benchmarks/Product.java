package org.powerdom.benchmarks;

import org.powerdom.solvers.coloringdp.ColoringDpSolver;
import org.powerdom.solvers.strongregions.StrongRegionsSolver;
import org.powerdom.solvers.tree.TreeSolver;
import org.powerdom.solving.Solving;

/** The services under measurement, wired with no framework. */
final class Product {
  private Product() {}

  static Solving solving() {
    return Solving.of(new TreeSolver(), new ColoringDpSolver(), new StrongRegionsSolver());
  }
}

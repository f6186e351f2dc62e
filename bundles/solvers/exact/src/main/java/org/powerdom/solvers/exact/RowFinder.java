package org.powerdom.solvers.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.powerdom.collections.Dice;
import org.powerdom.collections.IntList;
import org.powerdom.collections.Marks;
import org.powerdom.hittingset.search.RowSource.Shortfall;
import org.powerdom.model.Network;
import org.powerdom.propagation.Fort;
import org.powerdom.propagation.Propagator;

/**
 * Finds short rows that a placement misses. A row is the candidates in the region of a fort that
 * the placement leaves unobserved. The fort is grown from an unobserved node, and then shrunk
 * within itself until no candidate can be left out of its region.
 */
final class RowFinder {
  /** How many fort nodes one call may visit for each node of the part, to stay linear. */
  private static final long WORK_PER_NODE = 20;

  private final Propagator propagator;
  private final Fort fort;
  private final FortGrower grower;
  private final boolean[] candidate;
  private final BooleanSupplier stop;
  private final int[] columnOf;
  private final Marks inSomeFort;
  private final IntList unobserved = new IntList();

  RowFinder(Network network, Workspace workspace, boolean[] candidate, BooleanSupplier stop) {
    propagator = workspace.propagator();
    fort = workspace.fort();
    grower = new FortGrower(network, workspace, candidate);
    this.candidate = candidate;
    this.stop = stop;
    columnOf = new int[candidate.length];
    inSomeFort = new Marks(candidate.length);
  }

  /** Examines a placement on a part, whose columns are the positions of its sites. */
  Shortfall examine(Part part, boolean[] chosen, Dice dice) {
    int mark = propagator.observedCount();
    for (int column = 0; column < chosen.length; column++) {
      columnOf[part.sites.get(column)] = column;
      if (chosen[column]) {
        propagator.place(part.sites.get(column));
      }
    }
    unobserved.clear();
    for (int i = 0; i < part.nodes.size(); i++) {
      if (!propagator.isObserved(part.nodes.get(i))) {
        unobserved.add(part.nodes.get(i));
      }
    }
    unobserved.shuffle(dice);
    List<int[]> rows = missedRows(WORK_PER_NODE * part.nodes.size(), dice);
    List<Integer> repair = repair();
    propagator.undoTo(mark);
    return new Shortfall(rows, repair);
  }

  private List<int[]> missedRows(long budget, Dice dice) {
    List<int[]> rows = new ArrayList<>();
    inSomeFort.clear();
    long work = 0;
    for (int i = 0; i < unobserved.size() && work < budget && !stop.getAsBoolean(); i++) {
      if (!inSomeFort.contains(unobserved.get(i))) {
        grower.grow(unobserved.get(i), dice);
        work += fort.size();
        rows.add(shrunkRow());
        for (int node : fort.nodes()) {
          inSomeFort.add(node);
        }
      }
    }
    return rows;
  }

  /** Sites far from the seed are tried first, which keeps the row close around it. */
  private int[] shrunkRow() {
    int[] sites = fort.region(candidate);
    boolean shrunk = false;
    for (int i = sites.length - 1; i >= 0 && fort.size() > 1 && !stop.getAsBoolean(); i--) {
      shrunk |= fort.regionContains(sites[i]) && fort.shrinkBy(sites[i]);
    }
    int[] row = shrunk ? fort.region(candidate) : sites;
    for (int i = 0; i < row.length; i++) {
      row[i] = columnOf[row[i]];
    }
    return row;
  }

  private List<Integer> repair() {
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < unobserved.size(); i++) {
      int node = unobserved.get(i);
      int site = propagator.isObserved(node) ? -1 : propagator.bestSiteFor(node, candidate);
      if (site >= 0) {
        propagator.place(site);
        columns.add(columnOf[site]);
      }
    }
    return columns;
  }
}

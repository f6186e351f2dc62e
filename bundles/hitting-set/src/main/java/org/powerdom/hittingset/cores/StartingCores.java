package org.powerdom.hittingset.cores;

import java.util.Arrays;
import java.util.Comparator;
import org.powerdom.collections.IntList;
import org.powerdom.hittingset.Instance;

/**
 * The cores that can be read off the rows, with no search. A clique of two-column rows needs all
 * its columns but one. Then each row is a core, and those that block few others go first. Column c
 * is the literal 2c.
 */
final class StartingCores {
  private StartingCores() {}

  static void pay(Instance instance, Objective objective) {
    int[][] rows = new int[instance.rowCount()][];
    Arrays.setAll(
        rows, row -> Arrays.stream(instance.row(row)).map(column -> 2 * column).toArray());
    int[] degrees = new int[2 * instance.columnCount()];
    IntList[] partners = new IntList[degrees.length];
    Arrays.setAll(partners, literal -> new IntList(0));
    for (int[] row : rows) {
      for (int literal : row) {
        degrees[literal]++;
      }
      if (row.length == 2) {
        partners[row[0]].add(row[1]);
        partners[row[1]].add(row[0]);
      }
    }
    for (int literal = 0; literal < degrees.length; literal += 2) {
      for (int i = 0; i < partners[literal].size() && objective.weight(literal) > 0; i++) {
        int[] clique = clique(literal, i, partners, objective);
        if (clique.length > 2) {
          objective.pay(clique, clique.length - 1);
        }
      }
    }
    Arrays.sort(
        rows,
        Comparator.<int[]>comparingInt(row -> row.length)
            .thenComparingInt(row -> Arrays.stream(row).map(literal -> degrees[literal]).sum()));
    for (int[] row : rows) {
      if (Arrays.stream(row).allMatch(literal -> objective.weight(literal) > 0)) {
        objective.pay(row, 1);
      }
    }
  }

  /** A greedy clique of unpaid literals on this one and its partners, from the given one on. */
  private static int[] clique(int literal, int from, IntList[] partners, Objective objective) {
    IntList clique = new IntList();
    clique.add(literal);
    for (int i = from; i < partners[literal].size(); i++) {
      int next = partners[literal].get(i);
      if (objective.weight(next) > 0 && joined(partners[next], clique)) {
        clique.add(next);
      }
    }
    return clique.toArray();
  }

  private static boolean joined(IntList partners, IntList clique) {
    for (int i = 0; i < clique.size(); i++) {
      if (!partners.contains(clique.get(i))) {
        return false;
      }
    }
    return true;
  }
}

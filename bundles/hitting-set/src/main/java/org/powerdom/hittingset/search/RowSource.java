package org.powerdom.hittingset.search;

import java.util.List;

/** The rows of a hitting set, which are too many to list. */
public interface RowSource {
  /**
   * What a choice of columns lacks.
   *
   * @param rows some of the rows that it misses, the shorter the better
   * @param repair further columns with which it hits all rows; none exactly if it misses none
   */
  record Shortfall(List<int[]> rows, List<Integer> repair) {}

  /** Examines the columns that are true in {@code chosen}. Lists a row if any is missed. */
  Shortfall examine(boolean[] chosen);
}

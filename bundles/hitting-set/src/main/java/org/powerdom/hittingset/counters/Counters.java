package org.powerdom.hittingset.counters;

import java.util.List;

/** A counter for each technique of the search. Several searches may share them. */
public final class Counters {
  /** Building the matrix, and splitting its kernel. */
  public final Counter rounds = new Counter("rounds", "kernels built");

  /** Rows with one column. */
  public final Counter unitRows = new Counter("unit rows", "columns forced");

  /** Rows that contain another. */
  public final Counter rowSupersets = new Counter("row supersets", "rows dropped");

  /** Columns whose rows all have one other column. */
  public final Counter dominatedColumns = new Counter("dominated columns", "columns dropped");

  /** Columns for which each cover has some stand-in. */
  public final Counter exchanges = new Counter("exchangeable columns", "columns dropped");

  /** Columns that several cheaper ones replace. */
  public final Counter dearColumns = new Counter("dear columns", "columns dropped");

  /** The funnel fold. */
  public final Counter folds = new Counter("funnel folds", "folds");

  /** Local search. */
  public final Counter localSearch = new Counter("local search", "covers improved");

  /** The Lagrangian bound, for unequal costs. */
  public final Counter dualBound = new Counter("dual bound", "components bounded");

  /** Core-guided search in plain Java. */
  public final Counter coreSearch = new Counter("core-guided search", "components proved");

  /** The back end for hard components. */
  public final Counter backend = new Counter("native back end", "components proved");

  /** Counters at zero. */
  public Counters() {}

  /** All of them, in the order in which the techniques are used. */
  public List<Counter> all() {
    return List.of(
        rounds,
        unitRows,
        rowSupersets,
        dominatedColumns,
        exchanges,
        dearColumns,
        folds,
        localSearch,
        dualBound,
        coreSearch,
        backend);
  }
}

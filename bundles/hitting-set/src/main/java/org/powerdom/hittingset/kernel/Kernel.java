package org.powerdom.hittingset.kernel;

import java.util.List;

/**
 * A hitting set after the reductions. Its optimum is {@link #offset} plus the optima of its
 * components, and {@link #unfold} turns covers of those into a cover of that cost.
 */
public final class Kernel {
  private final List<Component> components;
  private final Unfolding unfolding;
  private final boolean[] favored;

  Kernel(List<Component> components, Unfolding unfolding, boolean[] favored) {
    this.components = components;
    this.unfolding = unfolding;
    this.favored = favored;
  }

  /** The cost of what the reductions decided. */
  public long offset() {
    return unfolding.cost();
  }

  /** The parts that are left. They share no column. */
  public List<Component> components() {
    return components;
  }

  /** Whether this column of a component stands for one that was favored. */
  public boolean isFavored(int column) {
    return favored[column];
  }

  /** Extends chosen columns that cover every component to a cover of the original rows. */
  public void unfold(boolean[] chosen) {
    unfolding.apply(chosen);
  }
}

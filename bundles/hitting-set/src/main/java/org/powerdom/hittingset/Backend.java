package org.powerdom.hittingset;

import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Proves hitting sets optimal. Register one as a service, and the exact solver hands it the
 * components that are too hard for plain Java. It is stateless and safe to call from several
 * threads at once.
 */
@ConsumerType
public interface Backend {
  /**
   * Looks for a cheapest cover, keeping one thread busy. The result depends on the arguments alone,
   * unless the search is stopped. It is never worse than {@code known}, in cost or in bound, and
   * has the columns of {@code known} if those are optimal.
   *
   * @param instance the rows to hit
   * @param known a cover and a bound to start from
   * @param effort when to give up, in steps of very roughly ten nanoseconds that are counted the
   *     same in every run
   * @param stop turns true when the best cover and bound so far are wanted, within 0.2 s
   * @return a cover of the instance. If it is none, or its bound is above the cost of a known
   *     cover, it is set aside with a warning.
   * @throws IllegalStateException if the back end cannot work here or has been shut down; the
   *     message says why
   */
  Cover solve(Instance instance, Cover known, long effort, BooleanSupplier stop);
}

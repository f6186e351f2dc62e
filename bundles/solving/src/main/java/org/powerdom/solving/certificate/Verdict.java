package org.powerdom.solving.certificate;

import java.math.BigDecimal;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;

/** Whether a certificate holds. */
public sealed interface Verdict {
  /**
   * Every claim holds.
   *
   * @param problem what the certificate is about
   * @param sensors new sensors that solve it
   * @param cost what they cost
   * @param lowerBound a cost that no placement is below
   * @param proof the regions that prove the bound
   */
  record Valid(
      Problem problem,
      NodeSet sensors,
      BigDecimal cost,
      BigDecimal lowerBound,
      Evidence.Proof proof)
      implements Verdict {
    /** Whether the placement is proved to be a cheapest one. */
    public boolean provesOptimality() {
      return cost.compareTo(lowerBound) == 0;
    }
  }

  /**
   * A claim is false.
   *
   * @param reason the first that was found, as a phrase
   */
  record Invalid(String reason) implements Verdict {}
}

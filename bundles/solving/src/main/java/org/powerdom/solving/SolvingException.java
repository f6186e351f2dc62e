package org.powerdom.solving;

import org.jspecify.annotations.Nullable;

/** There is no checked answer. The message is one sentence for the user. */
public final class SolvingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong. */
  public enum Reason {
    /** No solver has the name. */
    UNKNOWN_SOLVER,
    /** The solver cannot take the problem. */
    REFUSED,
    /** The solver threw, hung or returned a wrong answer. */
    FAILED,
    /** The run was stopped before the solver had any placement. */
    STOPPED
  }

  private final Reason reason;

  /** An exception with no underlying cause. */
  public SolvingException(Reason reason, String message) {
    this(reason, message, null);
  }

  /** An exception caused by another. */
  public SolvingException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** What went wrong. */
  public Reason reason() {
    return reason;
  }
}

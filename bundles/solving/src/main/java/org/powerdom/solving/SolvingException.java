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
  private final String brief;

  /** An exception with no underlying cause. */
  public SolvingException(Reason reason, String message) {
    this(reason, message, null);
  }

  /** An exception caused by another. */
  public SolvingException(Reason reason, String message, @Nullable Throwable cause) {
    this(reason, message, message, cause);
  }

  private SolvingException(Reason reason, String message, String brief, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
    this.brief = brief;
  }

  /** A solver's {@linkplain Solver#refusal refusal}, with advice on what to do instead. */
  public static SolvingException refusal(String solver, String why, String advice) {
    String message =
        "The solver '%s' cannot take this problem: %s; %s.".formatted(solver, why, advice);
    return new SolvingException(Reason.REFUSED, message, why, null);
  }

  /** For a refusal, only the solver's own words; otherwise the message. */
  public String brief() {
    return brief;
  }

  /** What went wrong. */
  public Reason reason() {
    return reason;
  }
}

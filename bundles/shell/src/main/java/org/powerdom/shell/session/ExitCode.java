package org.powerdom.shell.session;

/** The exit codes. Of several outcomes, the highest code counts. */
public final class ExitCode {
  /** An answer. */
  public static final int ANSWER = 0;

  /** A negative answer. */
  public static final int NEGATIVE = 1;

  /** No answer: bad usage or input, or a solver that failed. */
  public static final int ERROR = 2;

  /** Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}

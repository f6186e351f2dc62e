package org.powerdom.solving.internal;

import java.util.Arrays;
import java.util.List;
import org.powerdom.solving.Answer;

/** How a solver's thread left a run. None of these refers to a class of the solver. */
sealed interface Outcome {
  /** The solver returned. */
  record Answered(Answer answer) implements Outcome {}

  /** The solver cannot take the problem, though those named can. */
  record Refused(String reason, List<String> takers) implements Outcome {}

  /** The solver threw. */
  record Threw(Throwable copy) implements Outcome {
    private static final int MAX_CAUSES = 8;

    /** Keeps text and stack trace only: a throwable holds every class on its stack. */
    static Threw of(Throwable thrown) {
      return new Threw(detach(thrown, MAX_CAUSES));
    }

    private static Throwable detach(Throwable thrown, int causes) {
      Throwable cause = thrown.getCause();
      Throwable copy =
          new Exception(
              thrown.toString(), cause == null || causes == 0 ? null : detach(cause, causes - 1));
      copy.setStackTrace(thrown.getStackTrace());
      return copy;
    }

    /** What was thrown, in one line with no full stop. */
    String summary() {
      return String.valueOf(copy.getMessage())
              .strip()
              .replaceAll("\\s+", " ")
              .replaceAll("\\.$", "")
          + place();
    }

    /** Where in a third party's code it was thrown, if it was. */
    private String place() {
      return Arrays.stream(copy.getStackTrace())
          .takeWhile(frame -> !frame.getClassName().equals(Attempt.class.getName()))
          .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.powerdom)\\..*"))
          .findFirst()
          .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
          .orElse("");
    }
  }

  /** The solver did not return in time after it was told to stop. */
  record Hung() implements Outcome {}

  /** The solver went away before it could start. */
  record NeverStarted() implements Outcome {}
}

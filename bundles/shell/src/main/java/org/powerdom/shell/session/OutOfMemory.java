package org.powerdom.shell.session;

import java.util.Optional;
import org.powerdom.formats.InputException;

/** Tells a lack of memory, with the way to get more. */
public final class OutOfMemory {
  private OutOfMemory() {}

  /** The sentence for a failure, if a lack of memory is behind it, however it was wrapped. */
  public static Optional<String> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        String what = failure instanceof InputException ? failure.getMessage() : "Out of memory";
        return Optional.of(what + "; " + advice(error) + ".");
      }
    }
    return Optional.empty();
  }

  /** What to do, as a clause. A larger heap does not help where threads or the like ran out. */
  public static String advice(OutOfMemoryError error) {
    String kind = String.valueOf(error.getMessage());
    if (kind.contains("native thread") || kind.contains("Metaspace")) {
      return "Java says '" + kind + "', and takes options from PDS_JAVA_OPTS";
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "raise the limit of "
        + megabytes
        + " MB, as in PDS_JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g";
  }
}

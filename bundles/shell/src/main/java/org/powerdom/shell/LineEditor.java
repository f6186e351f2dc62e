package org.powerdom.shell;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that gives the interactive shell its editing, history and completion. */
@ConsumerType
public interface LineEditor {
  /**
   * Takes over the terminal. Until the prompt is closed, Ctrl-C during a command interrupts the
   * calling thread.
   *
   * @param completion what may follow these words; the last of them is the one being typed
   */
  Prompt open(Function<List<String>, Suggestions> completion) throws IOException;
}

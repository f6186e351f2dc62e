package org.powerdom.report;

import java.io.IOException;
import java.io.Writer;

/** One way to write a plan down. It keeps no state between calls. */
@FunctionalInterface
public interface Output {
  /** Writes the whole file to a writer that encodes as UTF-8, and leaves it open. */
  void write(Scene scene, Writer out) throws IOException;
}

package org.powerdom.solving.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that writes a plan for people. It is safe to call from several threads. */
@ProviderType
public interface Reports {
  /** The formats, each named by its file extension without the dot. */
  List<String> formats();

  /**
   * Writes the plan, and leaves the writer open. The writer must encode as UTF-8.
   *
   * @throws IllegalArgumentException if the format is none of {@link #formats}
   */
  void write(Plan plan, String format, Writer out) throws IOException;
}

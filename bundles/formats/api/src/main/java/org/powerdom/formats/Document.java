package org.powerdom.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * A network in some format, ready to be written.
 *
 * @param losses what the format cannot hold of this network, a phrase each
 * @param body the text
 */
public record Document(List<String> losses, Body body) {
  /** Copies the list. */
  public Document {
    losses = List.copyOf(losses);
  }

  /** Text that is made as it is written. */
  @FunctionalInterface
  public interface Body {
    /** Writes all of it. The writer must encode as UTF-8, and is left open. */
    void writeTo(Writer out) throws IOException;
  }
}

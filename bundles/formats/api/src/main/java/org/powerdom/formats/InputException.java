package org.powerdom.formats;

/**
 * A file cannot be read. The message is one sentence for the user that names the file, the line if
 * there is one, and the cause.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  /** A fault of the file as a whole. */
  public InputException(String file, String cause) {
    this(file, 0, cause);
  }

  /** A fault on a line, counted from one. Zero stands for no line. */
  public InputException(String file, int line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}

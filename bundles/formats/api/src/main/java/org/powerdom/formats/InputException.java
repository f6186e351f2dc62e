package org.powerdom.formats;

/**
 * A file cannot be read. The message is one sentence for the user that names the file, the line if
 * there is one, and the cause. Control characters are replaced, so it is safe to print.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  /** A fault of the file as a whole. */
  public InputException(String file, String cause) {
    this(file, 0, cause);
  }

  /** A fault on a line, counted from one. Zero stands for no line. */
  public InputException(String file, int line, String cause) {
    super(sentence(file, line, cause));
  }

  private static String sentence(String file, int line, String cause) {
    char[] text = (file + (line > 0 ? ", line " + line : "") + ": " + cause).toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (Character.isISOControl(text[i])) {
        text[i] = text[i] == '\t' ? ' ' : '?';
      }
    }
    return new String(text);
  }
}

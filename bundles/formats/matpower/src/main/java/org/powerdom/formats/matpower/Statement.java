package org.powerdom.formats.matpower;

import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Text;

/** Finds the end of a MATLAB statement that is not one of our tables, without evaluating it. */
final class Statement {
  /** A longer statement is cut to this length. */
  static final int KEPT_LENGTH = 2000;

  private static final Chars IN_SINGLE_QUOTES = Chars.except("'\n");
  private static final Chars IN_DOUBLE_QUOTES = Chars.except("\"\n");
  private static final Chars IN_BRACKETS = Chars.except("()[]{}'\"%#");

  private final Text text;
  private final StringBuilder kept = new StringBuilder();
  private int depth;
  private int previous = ' ';

  private Statement(Text text) {
    this.text = text;
  }

  /** Consumes the rest of a statement, and returns its start without comments or strings. */
  static String rest(Text text) throws InputException {
    int line = text.line();
    Statement statement = new Statement(text);
    while (!statement.ended()) {
      statement.step();
    }
    String rest = statement.kept.toString().strip();
    if (text.peek() == Text.END && (statement.depth > 0 || rest.endsWith("="))) {
      throw text.error("the file is cut off inside the statement of line " + line);
    }
    return rest;
  }

  private boolean ended() throws InputException {
    if (depth > 0 && kept.length() == KEPT_LENGTH) {
      // What is left is a long table that we do not read. A quote in one opens a string.
      text.skip(IN_BRACKETS);
      previous = ' ';
    }
    int next = text.peek();
    return next == Text.END || (depth == 0 && (next == '\n' || next == ';' || next == ','));
  }

  private void step() throws InputException {
    int next = text.peek();
    if (next == '%' || next == '#') {
      Comments.skip(text);
      return;
    }
    if (text.accept("...")) {
      text.skip(Chars.LINE);
      text.next();
      previous = ' ';
      if (kept.length() < KEPT_LENGTH) {
        kept.append(' ');
      }
      return;
    }
    text.next();
    if (next == '"' || (next == '\'' && !transposes())) {
      skipString(next);
    } else if ("([{".indexOf(next) >= 0 && ++depth > Limits.NESTING.most()) {
      throw text.error(Limits.NESTING.exceeded());
    } else if (")]}".indexOf(next) >= 0 && --depth < 0) {
      throw text.error("a bracket is closed that was never opened");
    }
    previous = next;
    if (kept.length() < KEPT_LENGTH) {
      kept.append((char) next);
    }
  }

  private boolean transposes() {
    return Character.isLetterOrDigit(previous) || ")]}._".indexOf(previous) >= 0;
  }

  private void skipString(int quote) throws InputException {
    int end = text.skip(quote == '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES);
    if (end == Text.END) {
      throw text.error("the file is cut off inside a string");
    }
    if (end == quote) {
      text.next();
    }
  }
}

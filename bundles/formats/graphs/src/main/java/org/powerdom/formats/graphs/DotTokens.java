package org.powerdom.formats.graphs;

import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;

/** The tokens of DOT, with one of look-ahead. */
final class DotTokens {
  /** What a token is. Only a bare word can be a keyword. */
  enum Kind {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private static final String SYMBOLS = "{}[];,=:+->";
  private static final Chars WORD = Chars.except(SYMBOLS + " \t\n\"<#/");
  private static final Chars IN_QUOTES = Chars.except("\"\\");
  private static final Chars IN_HTML = Chars.except("<>");
  private static final Chars IN_COMMENT = Chars.except("*");

  private final Source source;
  private final Text text;
  private Kind kind = Kind.END;
  private String value = "";
  private int line;

  DotTokens(Source source) throws InputException {
    this.source = source;
    text = source.text();
    advance();
  }

  Kind kind() {
    return kind;
  }

  int line() {
    return line;
  }

  /** Whether this symbol or keyword comes next. */
  boolean at(String token) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD) && value.equalsIgnoreCase(token);
  }

  boolean accept(String token) throws InputException {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) throws InputException {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  /** Consumes a name or value. Quoted parts with a plus between them are one. */
  String id() throws InputException {
    if (kind == Kind.SYMBOL || kind == Kind.END) {
      throw unexpected("a name");
    }
    StringBuilder id = new StringBuilder(value);
    advance();
    while (accept("+")) {
      if (kind != Kind.QUOTED) {
        throw unexpected("quoted text");
      }
      requireShort(id.append(value));
      advance();
    }
    return id.toString();
  }

  InputException unexpected(String wanted) {
    String found = kind == Kind.END ? "the file is cut off" : Cells.quote(value) + " stands";
    return source.error(line, found + " where " + wanted + " should be");
  }

  private void advance() throws InputException {
    int next = skipComments();
    line = text.line();
    if (next == Text.END) {
      set(Kind.END, "");
    } else if (text.accept("\"")) {
      set(Kind.QUOTED, quoted());
    } else if (text.accept("<")) {
      set(Kind.HTML, html());
    } else if (text.accept("--")) {
      set(Kind.SYMBOL, "--");
    } else if (text.accept("->")) {
      set(Kind.SYMBOL, "->");
    } else if (text.accept("-")) {
      set(Kind.WORD, "-" + text.take(WORD));
      if (Double.isNaN(Cells.number(value))) {
        throw text.error("a name with a hyphen must be in quotes");
      }
    } else if (next == '/' || SYMBOLS.indexOf(next) >= 0) {
      set(Kind.SYMBOL, Character.toString(text.next()));
    } else {
      set(Kind.WORD, Cells.trim(text.take(WORD)));
    }
  }

  private void set(Kind newKind, String newValue) {
    kind = newKind;
    value = newValue;
  }

  private int skipComments() throws InputException {
    while (true) {
      int next = text.skip(Chars.SPACE);
      line = text.line();
      if (next == '#' || text.startsWith("//")) {
        text.skip(Chars.LINE);
      } else if (text.accept("/*")) {
        while (text.skip(IN_COMMENT) == Text.END || !text.accept("*/")) {
          inside("comment");
        }
      } else {
        return next;
      }
    }
  }

  private String quoted() throws InputException {
    StringBuilder id = new StringBuilder(text.take(IN_QUOTES));
    while (inside("quoted text") == '\\') {
      if (text.accept("\"")) {
        id.append('"');
      } else if (text.peek() == '\n') {
        text.next();
      } else {
        id.append(text.accept("\\") ? "\\\\" : "\\");
      }
      requireShort(id.append(text.take(IN_QUOTES)));
    }
    return id.toString();
  }

  private String html() throws InputException {
    StringBuilder id = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      requireShort(id.append(text.take(IN_HTML)));
      int bracket = inside("HTML text");
      depth += bracket == '<' ? 1 : -1;
      id.append((char) bracket);
    }
    return id.substring(0, id.length() - 1);
  }

  private int inside(String what) throws InputException {
    int next = text.next();
    if (next == Text.END) {
      throw source.error(line, "the " + what + " that starts here never ends");
    }
    return next;
  }

  private void requireShort(StringBuilder id) throws InputException {
    if (id.length() > Limits.TOKEN_BYTES.most()) {
      throw source.error(line, Limits.TOKEN_BYTES.exceeded());
    }
  }
}

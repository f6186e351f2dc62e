package org.powerdom.formats.psse;

import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Text;

/** The lines of a RAW file, less the column headings that PSS/E marks with {@code @!}. */
final class Lines {
  private final Text text;
  private @Nullable Line ahead;

  Lines(Text text) {
    this.text = text;
  }

  /** The line that starts the next record, which stays next; null at the end of the file. */
  @Nullable Line peek() throws InputException {
    while (ahead == null && text.peek() != Text.END) {
      Line line = read();
      ahead = line == null || line.blank() ? null : line;
    }
    return ahead;
  }

  /** Consumes the line that starts the next record. */
  @Nullable Line next() throws InputException {
    Line line = peek();
    ahead = null;
    return line;
  }

  /** The first line of the file, whose cells may all be empty. */
  Line header() throws InputException {
    while (text.peek() != Text.END) {
      Line line = read();
      if (line != null && !line.cells().isEmpty()) {
        return line;
      }
    }
    throw text.error("the file has no case identification line");
  }

  /** Passes over a title, whatever it says. */
  void skipTitle() throws InputException {
    text.skip(Chars.LINE);
    text.next();
  }

  /** A further line of a record. It may start with zero, or be blank for all defaults. */
  Line continuation(Line first) throws InputException {
    while (text.peek() != Text.END) {
      Line line = read();
      if (line != null) {
        return line;
      }
    }
    throw text.error("the file is cut off inside the record of line " + first.number());
  }

  private @Nullable Line read() throws InputException {
    int number = text.line();
    String line = text.take(Chars.LINE);
    text.next();
    return Cells.trim(line).startsWith("@!") ? null : Line.split(number, line);
  }
}

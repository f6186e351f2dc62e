package org.powerdom.formats.sheets;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;

/**
 * The rows under a {@link Header}, however a spreadsheet saved them, and whatever they mean.
 * Titles, a {@code sep=} line, blank rows, comments and repeats of the header are passed over.
 */
final class Sheet {
  private final Source source;
  private final Header header;
  private final int headerLine;
  private final Bounded rest;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** A row with something in it, and the line on which it starts. */
  record Row(int line, List<String> cells) {
    /** The trimmed cell, which is empty past the end of the row. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private Sheet(Source source, Header header, int headerLine) throws InputException {
    this.source = source;
    this.header = header;
    this.headerLine = headerLine;
    rest = new Bounded(source.reader());
    try {
      parser = CSVParser.parse(rest, Header.dialect(header.delimiter()));
    } catch (IOException e) {
      throw source.failure(e);
    }
    records = parser.iterator();
  }

  /**
   * Reads up to the first header that is wanted.
   *
   * @param needs what such a header has, for the message if there is none
   */
  static Sheet open(Source source, Predicate<Header> wanted, String needs) throws InputException {
    Text text = source.text();
    Map<Integer, String> above = new LinkedHashMap<>();
    while (text.peek() != Text.END && above.size() <= Header.MOST_ABOVE) {
      int line = text.line();
      String row = text.take(Chars.LINE);
      text.next();
      Optional<Header> found = Header.on(row, wanted);
      if (found.isPresent()) {
        Sheet sheet = new Sheet(source, found.get(), line);
        above.forEach(sheet::passOver);
        return sheet;
      }
      if (!Header.word(row).isEmpty()) {
        above.put(line, row);
      }
    }
    throw source.error(0, "there is no header row with " + needs);
  }

  Header header() {
    return header;
  }

  int headerLine() {
    return headerLine;
  }

  /** The next row, or nothing at the end. */
  @Nullable Row next() throws InputException {
    for (Row row = record(); row != null; row = record()) {
      boolean comment = row.filled() == 1 && row.cell(0).startsWith("#");
      if (row.filled() > 0 && !comment && !row.cells().equals(header.cells())) {
        if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
          throw source.error(
              row.line(),
              "the row has more cells than the header; give each column a title, and put quotes"
                  + " around a cell with the separator in it");
        }
        return row;
      }
    }
    return null;
  }

  private void passOver(int line, String title) {
    long filled = new Row(line, Header.split(title, header.delimiter())).filled();
    if (filled > 1 && filled == header.cells().size() && !title.startsWith("#")) {
      source.warn(line, Cells.quote(title) + " is above the header, and is taken for a title");
    }
  }

  private @Nullable Row record() throws InputException {
    int line = headerLine + (int) parser.getCurrentLineNumber() + 1;
    rest.taken = 0;
    try {
      return records.hasNext()
          ? new Row(line, records.next().stream().map(Cells::trim).toList())
          : null;
    } catch (UncheckedIOException e) {
      if (rest.taken > Limits.TOKEN_BYTES.most()) {
        throw source.error(line, Limits.TOKEN_BYTES.exceeded() + "; a quote may be left open");
      }
      if (e.getCause() instanceof CSVException) {
        throw source.error(line, "a quote in this row is never closed");
      }
      throw source.failure(new IOException(e.getMessage(), e));
    }
  }

  /** Stops the library, which would gather a row of any length. */
  private static final class Bounded extends FilterReader {
    private int taken;

    Bounded(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      int count = super.read(into, from, length);
      taken += count;
      if (taken > Limits.TOKEN_BYTES.most()) {
        throw new IOException(Limits.TOKEN_BYTES.exceeded());
      }
      return count;
    }
  }
}

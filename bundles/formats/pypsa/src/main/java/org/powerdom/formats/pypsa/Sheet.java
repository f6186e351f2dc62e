package org.powerdom.formats.pypsa;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Source;

/** A cursor over the rows of one CSV file, as PyPSA wrote it or as a spreadsheet saved it again. */
final class Sheet {
  private static final int TITLE_LINES = 20;

  private final Source source;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private List<String> header = List.of();
  private List<String> columns = List.of();
  private List<String> cells = List.of();
  private int line;

  private Sheet(Source source) throws InputException {
    this.source = source;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter(source.head()))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    try {
      parser = format.parse(source.reader());
    } catch (IOException e) {
      throw source.failure(e);
    }
    records = parser.iterator();
  }

  /** Opens a sheet at its header: the first row with a cell that passes the test, if any does. */
  static Sheet open(Source source, Predicate<String> heading) throws InputException {
    Sheet sheet = new Sheet(source);
    for (int row = 0; row < TITLE_LINES && sheet.advance(); row++) {
      List<String> names = sheet.cells.stream().map(Cells::name).toList();
      if (names.stream().anyMatch(heading)) {
        sheet.header = names;
        sheet.columns = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        break;
      }
    }
    return sheet;
  }

  /** The separator that occurs, outside quotes, in the most of the first lines. */
  private static char delimiter(String head) {
    List<String> lines =
        head.lines()
            .filter(line -> !line.isBlank())
            .limit(TITLE_LINES)
            .map(line -> line.replaceAll("\"[^\"]*\"", ""))
            .toList();
    char best = ',';
    long most = 0;
    // Of equals the first wins, since a comma may also be a decimal mark.
    for (char candidate : new char[] {'\t', ';', '|', ','}) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  /** The names in the header, or none if no header was found. */
  List<String> header() {
    return header;
  }

  /** The header in lower case. */
  List<String> columns() {
    return columns;
  }

  /** Moves to the next row that is not blank, and says whether there is one. */
  boolean next() throws InputException {
    if (!advance()) {
      return false;
    }
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
      throw error(widths());
    }
    if (cells.size() < header.size()) {
      source.warn(line, widths() + "; the file may be cut off");
    }
    return true;
  }

  private String widths() {
    return "the row has " + cells.size() + " cells and the header " + header.size();
  }

  /** The name in a column, counted from zero, or empty. */
  String text(int column) {
    return column < 0 || column >= cells.size() ? "" : Cells.name(cells.get(column));
  }

  String text(String column) {
    return text(columns.indexOf(column));
  }

  /** The component's name, which is in the first column unless another is headed so. */
  String name() throws InputException {
    String name = text(Math.max(0, columns.indexOf("name")));
    if (name.isEmpty()) {
      throw error("the row has no name");
    }
    return name;
  }

  /** A number with a decimal point or comma, or NaN. */
  double number(String column) {
    return Cells.number(text(column).replace(',', '.'));
  }

  /** Whether a cell holds a power other than zero, however its digits are grouped. */
  boolean nonZero(int column) throws InputException {
    String text = text(column);
    if (text.isEmpty() || text.equalsIgnoreCase("nan")) {
      return false;
    }
    double digits = Cells.number(text.replaceAll("[.,'\\h]", "").replace('\u2212', '-'));
    if (Double.isNaN(digits)) {
      throw error("the power " + Cells.quote(text) + " is not a number");
    }
    return digits != 0;
  }

  /** The column {@code active}, whose words a spreadsheet translates. */
  boolean active() throws InputException {
    return switch (text("active").toLowerCase(Locale.ROOT)) {
      case "", "1", "true", "wahr", "vrai", "verdadero", "vero", "waar" -> true;
      case "0", "false", "falsch", "faux", "falso", "onwaar" -> false;
      default -> throw error("active is " + Cells.quote(text("active")) + ", not True or False");
    };
  }

  int line() {
    return line;
  }

  InputException error(String cause) {
    return source.error(line, cause);
  }

  private boolean advance() throws InputException {
    try {
      do {
        line = (int) parser.getCurrentLineNumber() + 1;
        if (!records.hasNext()) {
          return false;
        }
        cells = records.next().toList();
      } while (cells.stream().allMatch(cell -> Cells.trim(cell).isEmpty()));
      return true;
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? error("a quoted cell is not closed, or text follows its closing quote")
          : source.failure(requireNonNull(e.getCause()));
    }
  }
}

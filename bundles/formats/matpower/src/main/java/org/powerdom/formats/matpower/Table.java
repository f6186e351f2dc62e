package org.powerdom.formats.matpower;

import java.util.Arrays;
import java.util.BitSet;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.matpower.tables.Kind;
import org.powerdom.formats.matpower.tables.Rows;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Text;

/**
 * A matrix written out in brackets. Only the columns that its {@link Kind} reads are parsed and
 * kept, so the others may hold expressions. All are counted, since a cell too many or too few would
 * shift the rest.
 */
final class Table implements Rows {
  private static final Chars GAP = Chars.of(" \t,");
  private static final Chars CELL = Chars.except(" \t\n,;[]%#=.");
  private static final Chars WHOLE_CELL = Chars.except(" \t\n,;[]%#=");

  private final Kind kind;
  private final int kept;
  private final NumberRow plainRow = new NumberRow();
  private double[] values = new double[256];
  private int[] lines = new int[64];
  private int rows;
  private int width;

  /** Reads from after the opening bracket to after the closing one. */
  Table(Kind kind, Text text) throws InputException {
    this.kind = kind;
    kept = kind.readCount();
    int opened = text.line();
    int end;
    do {
      end = readRow(text);
      if (end == Text.END || end == '=' || end == '[') {
        String table = "the " + kind.field() + " table of line " + opened;
        throw text.error(
            end == Text.END
                ? "the file is cut off inside " + table
                : table + " is not closed, or is more than rows of numbers");
      }
      text.next();
      // Most rows end in both a semicolon and a line end.
      if (end == ';' && text.peek() == '\n') {
        text.next();
      }
    } while (end != ']');
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int line(int row) {
    return lines[row];
  }

  @Override
  public double get(int row, int rank) {
    return values[row * kept + rank];
  }

  int width() {
    return width;
  }

  void set(int row, int rank, double value) {
    values[row * kept + rank] = value;
  }

  void delete(BitSet doomed) {
    int left = 0;
    for (int row = doomed.nextClearBit(0); row < rows; row = doomed.nextClearBit(row + 1)) {
      System.arraycopy(values, row * kept, values, left * kept, kept);
      lines[left++] = lines[row];
    }
    rows = left;
  }

  /** Reads one row, which may be empty, and returns the character that ends it. */
  private int readRow(Text text) throws InputException {
    makeRoom(text);
    lines[rows] = text.line();
    int at = rows * kept;
    int columns = plainRow.read(text, kind.columns(), values, at);
    int next = toCell(text);
    while (!endsRow(next)) {
      if (kind.reads(columns + 1)) {
        values[at++] = number(text, ++columns);
      } else {
        skipCell(text);
        columns++;
      }
      next = toCell(text);
    }
    if (columns > 0 && "\n;]".indexOf(next) >= 0) {
      requireWidth(text, columns);
      rows++;
    }
    return next;
  }

  private static int toCell(Text text) throws InputException {
    int next = text.skip(GAP);
    while (next == '.' && text.accept("...")) {
      text.skip(Chars.LINE);
      text.next();
      next = text.skip(GAP);
    }
    if (next == '%' || next == '#') {
      Comments.skip(text);
      return text.peek();
    }
    return next;
  }

  private static boolean endsRow(int next) {
    return switch (next) {
      case Text.END, '\n', ';', '[', ']', '=' -> true;
      default -> false;
    };
  }

  /** Skips a cell, which may touch the dots that continue its row on the next line. */
  private static void skipCell(Text text) throws InputException {
    while (text.skip(CELL) == '.' && !text.startsWith("...")) {
      text.next();
    }
  }

  private double number(Text text, int column) throws InputException {
    String cell = text.take(WHOLE_CELL);
    if (cell.endsWith("...")) {
      cell = cell.substring(0, cell.length() - "...".length());
      text.skip(Chars.LINE);
      text.next();
    }
    double value = Cells.number(cell);
    if (Double.isNaN(value) && text.peek() != Text.END) {
      throw text.error(
          String.format(
              "column %s of the %s table holds %s, which is no plain number",
              column, kind.field(), Cells.quote(cell)));
    }
    return value;
  }

  private void requireWidth(Text text, int columns) throws InputException {
    if (columns < kind.lastRead() || (rows > 0 && columns != width)) {
      throw text.error(
          String.format(
              "this row of the %s table has %s columns, but %s",
              kind.field(),
              columns,
              rows > 0 ? "the rows above have " + width : "needs at least " + kind.lastRead()));
    }
    width = columns;
  }

  private void makeRoom(Text text) throws InputException {
    Limits limit = kind == Kind.BUS ? Limits.NODES : Limits.EDGES;
    if (rows > limit.most()) {
      throw text.error(limit.exceeded());
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
      values = Arrays.copyOf(values, 2 * rows * kept);
    }
  }
}

package org.powerdom.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import org.powerdom.formats.cells.Cells;

/**
 * A line of a list, split into cells. Semicolons, tabs or commas part them if the line has any, and
 * else spaces do. Double quotes and parentheses hold a name together. A trailing comment and the
 * attributes that NetworkX writes in braces are left out.
 *
 * @param text the line as it stands
 * @param line its number
 * @param cells the names in it, with no empty one at the end
 * @param delimiter what parts them
 */
record Row(String text, int line, List<String> cells, char delimiter) {
  static Row of(String text, int line) {
    String untrimmed = withoutTail(text);
    String data = Cells.trim(untrimmed);
    for (int i = 0; i < 3; i++) {
      char delimiter = ";\t,".charAt(i);
      List<String> cells = data.indexOf(delimiter) < 0 ? List.of() : split(data, delimiter);
      if (cells.size() > 1 && !holdsAnEdge(cells.get(0))) {
        // A leading tab may stand for an empty first cell, as above a column of row numbers.
        cells = untrimmed.startsWith("\t") ? split(untrimmed, delimiter) : cells;
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        return new Row(text, line, cells, delimiter);
      }
    }
    return new Row(text, line, split(data, ' '), ' ');
  }

  /** This row without the empty cells that tabs leave when they only line the columns up. */
  Row aligned() {
    if (!cells.contains("") || !text.contains("\t")) {
      return this;
    }
    return new Row(text, line, cells.stream().filter(cell -> !cell.isEmpty()).toList(), delimiter);
  }

  boolean delimited() {
    return delimiter != ' ';
  }

  int size() {
    return cells.size();
  }

  /** The cell in this column, counted from zero. It is empty past the end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isWhole(int column) {
    return Cells.isWhole(Cells.number(cell(column)));
  }

  /** Whether the row is an edge between numbered nodes, or one such node. */
  boolean numbered() {
    Row row = aligned();
    return row.isWhole(0) && (row.size() == 1 || row.isWhole(1));
  }

  /** Whether a first cell is two numbers, as in {@code 1 2 0,5}, so that spaces part the row. */
  private static boolean holdsAnEdge(String cell) {
    if (cell.indexOf(' ') < 0) {
      return false;
    }
    return new Row(cell, 0, split(cell, ' '), ' ').numbered();
  }

  private static String withoutTail(String text) {
    boolean quoted = false;
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= text.charAt(i - 1) == '"';
      boolean comment =
          (c == '#' || c == '%') && (text.startsWith(" ", i + 1) || !followsWord(text, i));
      boolean attributes = c == '{' && (text.startsWith("{'", i) || text.startsWith("{}", i));
      if (!quoted && (comment || attributes) && Cells.isSpace(text.charAt(i - 1))) {
        return text.substring(0, i);
      }
    }
    return text;
  }

  /** A sign between a word and a digit, as in "Unit #2", is part of a name. */
  private static boolean followsWord(String text, int at) {
    return at > 1
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at - 2))
        && Character.isDigit(text.charAt(at + 1));
  }

  private static List<String> split(String text, char delimiter) {
    List<String> cells = new ArrayList<>(4);
    boolean quoted = false;
    int depth = 0;
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : delimiter;
      quoted ^= c == '"';
      depth += quoted ? 0 : nesting(c);
      boolean parts = delimiter == ' ' ? Cells.isSpace(c) : c == delimiter;
      if (i == text.length() || (parts && !quoted && depth <= 0)) {
        if (i > from || delimiter != ' ') {
          cells.add(Cells.name(text.substring(from, i)));
        }
        from = i + 1;
      }
    }
    return cells;
  }

  private static int nesting(char c) {
    return c == '(' ? 1 : c == ')' ? -1 : 0;
  }
}

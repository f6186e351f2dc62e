package org.powerdom.formats.matpower;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.matpower.tables.Kind;

/**
 * Follows {@code table(rows, columns) = constant} and {@code table(rows, :) = []}, with the indices
 * that {@link Indices} knows. Whatever else it declines, and then changes nothing.
 */
final class Assignment {
  private static final Pattern FORM =
      Pattern.compile("\\((.+),\\s*+(\\[[^\\[\\]]*+]|[^,()\\[\\]]++)\\s*+\\)\\s*+=([^=]++)");
  private static final Map<String, Integer> CONSTANTS =
      Map.of("FALSE", 0, "TRUE", 1, "PQ", 1, "PV", 2, "REF", 3, "NONE", 4);

  private final Kind kind;
  private final Table table;
  private final Indices indices;

  Assignment(Kind kind, String variable, Table table) {
    this.kind = kind;
    this.table = table;
    indices = new Indices(kind, variable.toUpperCase(Locale.ROOT), table);
  }

  /** A number or one of MATPOWER's names for one; else NaN. */
  static double constant(String text) {
    Integer named = CONSTANTS.get(text);
    return named == null ? Cells.number(text) : named.doubleValue();
  }

  /** Whether what follows the table's name in a statement was understood, and done. */
  boolean follow(String rest) {
    Matcher form = FORM.matcher(rest.toUpperCase(Locale.ROOT));
    if (!form.matches()) {
      return false;
    }
    BitSet rows = indices.rows(form.group(1).strip());
    String listed = form.group(2).strip();
    String value = form.group(3).strip();
    if (rows != null && listed.equals(":") && value.replace(" ", "").equals("[]")) {
      table.delete(rows);
      return true;
    }
    BitSet columns = indices.columns(listed);
    double constant = constant(value);
    if (rows == null || columns == null || Double.isNaN(constant)) {
      return false;
    }
    for (int column = 1; column <= kind.lastRead(); column++) {
      if (columns.get(column - 1) && kind.reads(column)) {
        int rank = kind.rank(column);
        rows.stream().forEach(row -> table.set(row, rank, constant));
      }
    }
    return true;
  }
}

package org.powerdom.formats.matpower;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.matpower.tables.Kind;

/**
 * MATLAB's indices into one table, in upper case: a colon, numbers, ranges, lists, the names of
 * columns, and comparisons of a column with a constant. Results count from zero, and are null for
 * what is not understood or lies outside the table.
 */
final class Indices {
  private static final Pattern COMPARISON =
      Pattern.compile("([\\w.]++)\\(:,([\\w.]++)\\)([=~!<>]=|[<>])([-\\w.]++)");
  private static final Pattern FROM_END = Pattern.compile("END(-\\d{1,9})?");
  private static final Pattern GAP = Pattern.compile("[\\s,;]+");
  private static final Map<String, Integer> COLUMNS =
      Map.of(
          "BUS_I",
          1,
          "BUS_TYPE",
          2,
          "PD",
          3,
          "QD",
          4,
          "GEN_BUS",
          1,
          "GEN_STATUS",
          8,
          "F_BUS",
          1,
          "T_BUS",
          2,
          "BR_STATUS",
          11);

  private final Kind kind;
  private final String variable;
  private final Table table;

  Indices(Kind kind, String variable, Table table) {
    this.kind = kind;
    this.variable = variable;
    this.table = table;
  }

  @Nullable BitSet rows(String index) {
    if (!index.contains("(")) {
      return listed(index, table.rows());
    }
    String condition = index.replace(" ", "");
    boolean found = condition.startsWith("FIND(") && condition.endsWith(")");
    return anyOf(found ? condition.substring("FIND(".length(), condition.length() - 1) : condition);
  }

  @Nullable BitSet columns(String index) {
    return listed(index, table.width());
  }

  private @Nullable BitSet listed(String index, int size) {
    BitSet chosen = new BitSet();
    boolean list = index.startsWith("[") && index.endsWith("]");
    String items = list ? index.substring(1, index.length() - 1).strip() : index.replace(" ", "");
    if (!list && GAP.matcher(items).find()) {
      return null;
    }
    for (String item : GAP.split(items.equals(":") ? "1:END" : items, -1)) {
      int colon = item.indexOf(':');
      int first = position(colon < 0 ? item : item.substring(0, colon), size);
      int last = position(item.substring(colon + 1), size);
      if (first < 1 || last < first || last > size) {
        return null;
      }
      chosen.set(first - 1, last);
    }
    return chosen;
  }

  /** Counted from one, and less than that if unknown. */
  private int position(String word, int size) {
    Matcher fromEnd = FROM_END.matcher(word);
    if (fromEnd.matches()) {
      return size + (fromEnd.group(1) == null ? 0 : Integer.parseInt(fromEnd.group(1)));
    }
    if (kind == Kind.DCLINE && word.endsWith(".BR_STATUS")) {
      return kind.lastRead();
    }
    double number = Cells.number(word);
    String name = word.substring(word.indexOf('.') + 1);
    return Cells.isWhole(number) ? (int) number : COLUMNS.getOrDefault(name, 0);
  }

  private @Nullable BitSet anyOf(String condition) {
    BitSet any = new BitSet();
    for (String alternative : condition.split("\\|", -1)) {
      BitSet all = new BitSet();
      all.set(0, table.rows());
      for (String comparison : alternative.split("&", -1)) {
        BitSet holding = holding(comparison);
        if (holding == null) {
          return null;
        }
        all.and(holding);
      }
      any.or(all);
    }
    return any;
  }

  private @Nullable BitSet holding(String text) {
    boolean wrapped = text.startsWith("(") && text.endsWith(")");
    Matcher comparison = COMPARISON.matcher(wrapped ? text.substring(1, text.length() - 1) : text);
    if (!comparison.matches() || !comparison.group(1).equals(variable)) {
      return null;
    }
    int column = position(comparison.group(2), table.width());
    double constant = Assignment.constant(comparison.group(4));
    if (!kind.reads(column) || Double.isNaN(constant)) {
      return null;
    }
    String operator = comparison.group(3).replaceFirst("[~!]=", "<>");
    BitSet rows = new BitSet();
    for (int row = 0; row < table.rows(); row++) {
      double value = table.get(row, kind.rank(column));
      rows.set(row, operator.contains(value < constant ? "<" : value > constant ? ">" : "="));
    }
    return rows;
  }
}

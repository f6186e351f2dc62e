package org.powerdom.formats.pandapower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;

/** One table of elements, with the cells of the columns that bear on the network, as text. */
final class Frame {
  private static final Pattern BUS = Pattern.compile("(.*_)?bus");
  private static final Pattern POWER = Pattern.compile("[pq](s|_[abc])?_[km](w|var)");
  private static final List<String> OTHERS =
      List.of("name", "in_service", "element", "et", "closed", "parallel", "geo", "x", "y");

  private final Source source;
  private final String name;
  private final int line;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();

  Frame(Source source, String name, int line) {
    this.source = source;
    this.name = name;
    this.line = line;
  }

  static boolean keeps(String column) {
    return OTHERS.contains(column)
        || BUS.matcher(column).matches()
        || POWER.matcher(column).matches();
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  Iterable<Row> rows() {
    return rows.values();
  }

  int size() {
    return rows.size();
  }

  boolean has(String index) {
    return rows.containsKey(index);
  }

  /** Whether any element of the table is attached to an AC bus. */
  boolean touchesBuses() {
    return !rows.isEmpty() && columns.keySet().stream().anyMatch(BUS.asMatchPredicate());
  }

  List<String> powerColumns() {
    return columns.keySet().stream().filter(POWER.asMatchPredicate()).toList();
  }

  void put(String index, String column, String cell) throws InputException {
    List<String> cells = rows.computeIfAbsent(index, Row::new).cells;
    if (rows.size() > Limits.EDGES.most()) {
      throw error(Limits.EDGES.exceeded());
    }
    int at = columns.computeIfAbsent(column, unused -> columns.size());
    while (cells.size() <= at) {
      cells.add("");
    }
    cells.set(at, cell);
  }

  InputException error(String cause) {
    return source.error(line, "in the table " + Cells.quote(name) + ", " + cause);
  }

  /** One element. A cell that is null or absent is empty. */
  final class Row {
    private final String index;
    private final List<String> cells = new ArrayList<>();

    private Row(String index) {
      this.index = index;
    }

    String index() {
      return index;
    }

    int line() {
      return line;
    }

    String text(String column) {
      int at = columns.getOrDefault(column, cells.size());
      return at < cells.size() ? cells.get(at) : "";
    }

    /** The index of another element, which pandas may have turned into a float. */
    String reference(String column) throws InputException {
      String other = Cells.name(text(column));
      if (other.isEmpty()) {
        throw fault("has no " + column);
      }
      return other;
    }

    /** A truth value that holds unless the cell denies it. */
    boolean flag(String column) throws InputException {
      return switch (Cells.name(text(column)).toLowerCase(Locale.ROOT)) {
        case "", "true", "1" -> true;
        case "false", "0" -> false;
        default -> throw fault("has " + Cells.quote(text(column)) + " for " + column);
      };
    }

    boolean inService() throws InputException {
      return flag("in_service");
    }

    InputException fault(String cause) {
      return source.error(line, this + " " + cause);
    }

    @Override
    public String toString() {
      return name + " " + index;
    }
  }
}

package org.powerdom.formats.matpower.tables;

import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** What the rows of a case's tables mean, as equipment of a grid. */
public final class CaseTables {
  private static final int ISOLATED = 4;

  private final Source source;
  private final GridBuilder grid;

  /** For a small bus number, one more than the grid's own, which saves looking up its name. */
  private final int[] byNumber = new int[1 << 17];

  private CaseTables(Source source) {
    this.source = source;
    grid = new GridBuilder(source);
  }

  /** The network of these tables. The names label the buses if there is one for each. */
  public static Network toNetwork(
      Map<Kind, ? extends Rows> tables, List<String> names, Source source) throws InputException {
    CaseTables meaning = new CaseTables(source);
    // Buses come first among the kinds, so the others can name them.
    for (Kind kind : Kind.values()) {
      Rows table = tables.get(kind);
      for (int row = 0; table != null && row < table.rows(); row++) {
        meaning.add(kind, table, row);
        if (kind == Kind.BUS && names.size() == table.rows()) {
          meaning.grid.label(row, names.get(row).strip());
        }
      }
    }
    return meaning.grid.build();
  }

  private void add(Kind kind, Rows table, int row) throws InputException {
    switch (kind) {
      case BUS -> addBus(table, row);
      case GEN, STORAGE -> {
        int bus = bus(table, row, 0, kind == Kind.GEN ? "a generator" : "a storage unit");
        if (table.get(row, 1) > 0) {
          grid.injection(bus);
        }
      }
      case BRANCH ->
          grid.branch(
              bus(table, row, 0, "a branch"),
              bus(table, row, 1, "a branch"),
              table.get(row, 2) != 0);
      case DCLINE -> {
        int from = bus(table, row, 0, "a DC line");
        int to = bus(table, row, 1, "a DC line");
        if (table.get(row, 2) > 0) {
          grid.dcLine(from, to);
        }
      }
      case SWITCH -> {
        int from = bus(table, row, 0, "a switch");
        int to = bus(table, row, 1, "a switch");
        if (table.get(row, 2) > 0 && table.get(row, 3) > 0) {
          grid.closedSwitch(from, to);
        }
      }
    }
  }

  private void addBus(Rows table, int row) throws InputException {
    String name = name(table, row, 0);
    double type = table.get(row, 1);
    if (!Cells.isWhole(type) || type < 1 || type > ISOLATED) {
      throw source.error(table.line(row), "the type of bus " + name + " is not 1, 2, 3 or 4");
    }
    int bus = grid.addBus(name, type != ISOLATED, table.line(row));
    if (table.get(row, 0) < byNumber.length) {
      byNumber[(int) table.get(row, 0)] = bus + 1;
    }
    grid.load(bus, table.get(row, 2), table.get(row, 3));
  }

  private int bus(Rows table, int row, int rank, String equipment) throws InputException {
    int number = (int) table.get(row, rank);
    boolean small = number == table.get(row, rank) && number >= 0 && number < byNumber.length;
    if (small && byNumber[number] > 0) {
      return byNumber[number] - 1;
    }
    return grid.bus(name(table, row, rank), equipment, table.line(row));
  }

  private String name(Rows table, int row, int rank) throws InputException {
    double number = table.get(row, rank);
    if (!Cells.isWhole(number) || number < 0) {
      throw source.error(table.line(row), number + " is no bus number");
    }
    return Long.toString((long) number);
  }
}

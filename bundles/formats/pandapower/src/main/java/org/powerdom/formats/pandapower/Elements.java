package org.powerdom.formats.pandapower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.pandapower.Frame.Row;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** What each of pandapower's tables means for the grid. A bus goes by its index. */
final class Elements {
  private static final int MOST_PARALLEL = 1000;
  private static final Map<String, String> SWITCHED =
      Map.of("l", "line", "t", "trafo", "t3", "trafo3w");

  private final Source source;
  private final Map<String, Frame> frames;
  private final GridBuilder grid;
  private final Set<End> openEnds = new HashSet<>();

  Elements(Source source, Map<String, Frame> frames) {
    this.source = source;
    this.frames = frames;
    this.grid = new GridBuilder(source);
  }

  Network toNetwork() throws InputException {
    if (!frames.containsKey("bus")) {
      throw source.error(0, "the JSON has no table 'bus', so it is not a pandapower net");
    }
    for (Row row : rows("bus")) {
      int bus = grid.addBus(row.index(), row.inService(), row.line());
      grid.label(bus, row.text("name"));
      List<String> point = NetJson.point(row.text("geo"));
      if (point.size() >= 2) {
        grid.position(bus, Cells.number(point.get(0)), Cells.number(point.get(1)));
      }
    }
    for (Row row : rows("bus_geodata")) {
      // Dropping a bus may leave its position behind.
      if (exists("bus", row.index())) {
        int bus = grid.bus(row.index(), row.toString(), row.line());
        grid.position(bus, Cells.number(row.text("x")), Cells.number(row.text("y")));
      }
    }
    for (Row row : rows("switch")) {
      addSwitch(row);
    }
    for (Frame frame : frames.values()) {
      add(frame);
    }
    return grid.build();
  }

  private void add(Frame frame) throws InputException {
    switch (frame.name()) {
      case "line", "impedance", "tcsc" -> branches(frame, "from_bus", "to_bus");
      case "trafo" -> branches(frame, "hv_bus", "lv_bus");
      case "trafo3w" -> threeWindings(frame);
      case "dcline" -> dcLines(frame);
      case "load", "asymmetric_load", "ward" -> loads(frame);
      case "gen", "sgen", "asymmetric_sgen", "ext_grid", "motor", "storage", "xward" ->
          injections(frame);
      case "vsc", "vsc_stacked", "vsc_bipolar", "b2b_vsc" -> injections(frame);
      case "bus", "switch", "shunt", "svc", "ssc", "measurement" -> {}
      default -> {
        if (frame.touchesBuses()) {
          source.warn(
              frame.line(),
              "the element type " + Cells.quote(frame.name()) + " is not known, and is left out");
        }
      }
    }
  }

  private void addSwitch(Row row) throws InputException {
    String kind = row.text("et");
    String table = SWITCHED.get(kind);
    if (kind.equals("b")) {
      if (row.flag("closed")) {
        grid.closedSwitch(bus(row, "bus"), bus(row, "element"));
      }
    } else if (table == null) {
      throw row.fault("has " + Cells.quote(kind) + " for et, which is none of b, l, t and t3");
    } else if (!row.flag("closed")) {
      String element = row.reference("element");
      if (!exists(table, element)) {
        source.warn(row.line(), row + " opens " + table + " " + element + ", which is not listed");
      }
      // Only of three windings can one be cut off while the rest stay joined.
      int bus = kind.equals("t3") ? bus(row, "bus") : End.EITHER;
      openEnds.add(new End(table, element, bus));
    }
  }

  private void branches(Frame frame, String from, String to) throws InputException {
    for (Row row : frame.rows()) {
      boolean open = openEnds.contains(new End(frame.name(), row.index(), End.EITHER));
      for (int circuit = circuits(row); circuit > 0; circuit--) {
        grid.branch(bus(row, from), bus(row, to), row.inService() && !open);
      }
    }
  }

  private static int circuits(Row row) throws InputException {
    double parallel = row.text("parallel").isEmpty() ? 1 : Cells.number(row.text("parallel"));
    if (!Cells.isWhole(parallel) || parallel < 1 || parallel > MOST_PARALLEL) {
      throw row.fault(
          "has "
              + Cells.quote(row.text("parallel"))
              + " for parallel, which is no whole number from 1 to "
              + MOST_PARALLEL);
    }
    return (int) parallel;
  }

  private void threeWindings(Frame frame) throws InputException {
    for (Row row : frame.rows()) {
      List<Winding> windings = new ArrayList<>();
      for (String side : List.of("hv_bus", "mv_bus", "lv_bus")) {
        int bus = bus(row, side);
        boolean open = openEnds.contains(new End(frame.name(), row.index(), bus));
        windings.add(new Winding(bus, row.inService() && !open));
      }
      String name = row.text("name").isBlank() ? row.toString() : row.text("name").strip();
      grid.threeWinding(name, windings, row.line());
    }
  }

  private void dcLines(Frame frame) throws InputException {
    for (Row row : frame.rows()) {
      if (row.inService()) {
        grid.dcLine(bus(row, "from_bus"), bus(row, "to_bus"));
      }
    }
  }

  private void loads(Frame frame) throws InputException {
    List<String> powers = frame.powerColumns();
    for (Row row : frame.rows()) {
      // A power that is not given is not known to be zero.
      boolean idle =
          !powers.isEmpty() && powers.stream().allMatch(p -> Cells.number(row.text(p)) == 0);
      if (row.inService() && !idle) {
        grid.injection(bus(row, "bus"));
      }
    }
  }

  private void injections(Frame frame) throws InputException {
    for (Row row : frame.rows()) {
      if (row.inService()) {
        grid.injection(bus(row, "bus"));
      }
    }
  }

  private int bus(Row row, String column) throws InputException {
    return grid.bus(row.reference(column), row.toString(), row.line());
  }

  private boolean exists(String table, String index) {
    Frame frame = frames.get(table);
    return frame != null && frame.has(index);
  }

  private Iterable<Row> rows(String table) {
    Frame frame = frames.get(table);
    return frame == null ? List.of() : frame.rows();
  }

  /** Where a switch sits on a branch. */
  private record End(String table, String index, int bus) {
    static final int EITHER = -1;
  }
}

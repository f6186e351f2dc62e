package org.powerdom.formats.pypsa;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/**
 * What each of PyPSA's sheets means for the grid.
 *
 * <p>A carrier is free text, and buses also stand for heat, gas or a battery's cells. So a bus is
 * part of the AC grid if its carrier says so, or if it is not DC and a line or transformer ends at
 * it.
 */
final class Components {
  private static final Predicate<String> PORT =
      Pattern.compile("bus\\d*", Pattern.CASE_INSENSITIVE).asMatchPredicate();
  private static final Set<String> BUS_HEADINGS = Set.of("name", "bus", "v_nom", "carrier", "x");
  private static final Set<String> AC = Set.of("", "ac", "electricity");
  private static final List<String> BRANCHES = List.of("lines", "transformers");
  private static final List<String> INJECTIONS =
      List.of("generators", "storage_units", "stores", "links", "processes");
  private static final List<String> OTHERS =
      List.of("buses", "loads", "shunt_impedances", "global_constraints");

  private final Source folder;
  private final GridBuilder grid;
  private final Map<String, Bus> buses = new LinkedHashMap<>();
  private final List<Branch> branches = new ArrayList<>();

  Components(Source folder) {
    this.folder = folder;
    this.grid = new GridBuilder(folder);
  }

  Network toNetwork() throws InputException {
    each("buses", name -> BUS_HEADINGS.contains(name.toLowerCase(Locale.ROOT)), this::listBus);
    for (String kind : BRANCHES) {
      each(kind, PORT, this::listBranch);
    }
    if (branches.isEmpty()) {
      folder.warn(0, "no line or transformer is listed, so the network has no edges");
    }
    addBuses();
    addBranches();
    for (String kind : INJECTIONS) {
      each(kind, PORT, this::injectAtEveryPort);
    }
    loads();
    warnOfUnknownSheets();
    return grid.build();
  }

  private void listBus(Sheet row) throws InputException {
    if (buses.size() == Limits.NODES.most()) {
      throw row.error(Limits.NODES.exceeded());
    }
    String column = row.columns().contains("carrier") ? "carrier" : "current_type";
    String carrier = row.text(column).toLowerCase(Locale.ROOT);
    Bus bus = new Bus(row.name(), carrier, row.number("x"), row.number("y"), row.line());
    if (buses.put(bus.name(), bus) != null) {
      throw row.error("bus " + bus.name() + " is listed twice");
    }
  }

  private void listBranch(Sheet row) throws InputException {
    if (branches.size() == Limits.EDGES.most()) {
      throw row.error(Limits.EDGES.exceeded());
    }
    branches.add(new Branch(bus(row, "bus0"), bus(row, "bus1"), row.active()));
  }

  private void addBuses() throws InputException {
    Set<Bus> wired = new HashSet<>();
    for (Branch branch : branches) {
      wired.add(branch.from());
      wired.add(branch.to());
    }
    int dropped = 0;
    for (Bus bus : buses.values()) {
      if (!wired.contains(bus) && Cells.isTotal(bus.name())) {
        folder
            .member("buses.csv")
            .orElseThrow()
            .warn(bus.line(), "the row is taken for totals, not a bus");
      } else if (AC.contains(bus.carrier())
          || (wired.contains(bus) && !bus.carrier().equals("dc"))) {
        int added = grid.addBus(bus.name(), true, 0);
        // PyPSA puts a bus without a position at the origin.
        if (bus.x() != 0 || bus.y() != 0) {
          grid.position(added, bus.x(), bus.y());
        }
      } else {
        dropped++;
      }
    }
    folder.note("buses of DC or another carrier, dropped", dropped);
  }

  private void addBranches() throws InputException {
    int direct = 0;
    for (Branch branch : branches) {
      OptionalInt from = grid.find(branch.from().name());
      OptionalInt to = grid.find(branch.to().name());
      if (from.isPresent() && to.isPresent()) {
        grid.branch(from.getAsInt(), to.getAsInt(), branch.active());
      } else {
        direct++;
        if (branch.active()) {
          inject(branch.from());
          inject(branch.to());
        }
      }
    }
    folder.note("lines at DC buses, dropped", direct);
  }

  private void injectAtEveryPort(Sheet row) throws InputException {
    if (row.active()) {
      for (String column : row.columns()) {
        // A link leaves the ports after its second empty if it does not use them.
        boolean needed = List.of("bus", "bus0", "bus1").contains(column);
        if (needed || (PORT.test(column) && !row.text(column).isEmpty())) {
          inject(bus(row, column));
        }
      }
    }
  }

  private void loads() throws InputException {
    Loads loads = new Loads(folder);
    each("loads", PORT, row -> loads.add(row, bus(row, "bus").name()));
    for (String bus : loads.busesThatDraw()) {
      grid.find(bus).ifPresent(grid::injection);
    }
  }

  private void warnOfUnknownSheets() throws InputException {
    for (String member : folder.members()) {
      String kind = member.toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", "");
      boolean known = BRANCHES.contains(kind) || INJECTIONS.contains(kind) || OTHERS.contains(kind);
      // Time series have a hyphen in their names.
      if (!known && kind.length() < member.length() && !kind.contains("-")) {
        Source file = folder.member(member).orElseThrow();
        String first = file.head().lines().findFirst().orElse("");
        if (Pattern.compile("[,;\t\"]").splitAsStream(first).anyMatch(PORT)) {
          file.warn(1, "the component " + Cells.quote(kind) + " is not known, and is left out");
        }
      }
    }
  }

  private void inject(Bus bus) {
    grid.find(bus.name()).ifPresent(grid::injection);
  }

  private Bus bus(Sheet row, String column) throws InputException {
    String name = row.text(column);
    Bus bus = buses.get(name);
    if (bus == null) {
      throw row.error(
          name.isEmpty()
              ? "the row has no " + column
              : column + " is " + Cells.quote(name) + ", which buses.csv does not list");
    }
    return bus;
  }

  private void each(String kind, Predicate<String> heading, RowAction action)
      throws InputException {
    Optional<Source> file = folder.member(kind + ".csv");
    if (file.isEmpty()) {
      return;
    }
    Sheet sheet = Sheet.open(file.get(), heading);
    if (sheet.header().isEmpty()) {
      String wanted = kind.equals("buses") ? "name" : "bus or bus0";
      throw file.get().error(0, "there is no header with the column " + wanted);
    }
    if (sheet.columns().get(0).equals("scenario")) {
      throw sheet.error("the network has several scenarios; export one of them");
    }
    while (sheet.next()) {
      action.accept(sheet);
    }
  }

  private interface RowAction {
    void accept(Sheet row) throws InputException;
  }

  private record Bus(String name, String carrier, double x, double y, int line) {}

  private record Branch(Bus from, Bus to, boolean active) {}
}

package org.powerdom.formats.pypsa;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Source;

/** Finds the loads that ever draw power. A time series, if there is one, replaces a set value. */
final class Loads {
  private static final List<String> POWERS = List.of("p_set", "q_set");
  private static final Set<String> SNAPSHOT_COLUMNS = Set.of("", "period", "timestep", "snapshot");

  private final Source folder;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> busOfActive = new HashMap<>();
  private final Set<Power> nonZero = new HashSet<>();

  Loads(Source folder) {
    this.folder = folder;
  }

  /** Takes a row of loads.csv. */
  void add(Sheet row, String bus) throws InputException {
    String load = row.name();
    if (!names.add(load)) {
      throw row.error("load " + load + " is listed twice");
    }
    if (row.active()) {
      busOfActive.put(load, bus);
    }
    for (String power : POWERS) {
      if (row.nonZero(row.columns().indexOf(power))) {
        nonZero.add(new Power(load, power));
      }
    }
  }

  List<String> busesThatDraw() throws InputException {
    for (String power : POWERS) {
      Optional<Source> file = folder.member("loads-" + power + ".csv");
      if (file.isPresent()) {
        series(file.get(), power);
      }
    }
    if (nonZero.isEmpty() && !busOfActive.isEmpty()) {
      folder.warn(0, "no load draws power, so none is an injection; is loads-p_set.csv missing?");
    }
    return nonZero.stream()
        .map(Power::load)
        .filter(busOfActive::containsKey)
        .map(busOfActive::get)
        .toList();
  }

  private void series(Source file, String power) throws InputException {
    Sheet sheet = Sheet.open(file, names::contains);
    List<String> header = sheet.header();
    if (header.isEmpty()) {
      file.warn(0, "no column is headed by a name from loads.csv, so the file is left out");
      return;
    }
    for (String column : header.subList(1, header.size())) {
      if (!names.contains(column) && !SNAPSHOT_COLUMNS.contains(column)) {
        file.warn(sheet.line(), "loads.csv does not list " + Cells.quote(column));
      }
    }
    boolean[] draws = new boolean[header.size()];
    int snapshots = 0;
    // The first column names the snapshot.
    for (; sheet.next(); snapshots++) {
      for (int column = 1; column < draws.length; column++) {
        draws[column] =
            draws[column] || (names.contains(header.get(column)) && sheet.nonZero(column));
      }
    }
    if (snapshots == 0) {
      throw sheet.error("the time series has no rows; the file may be cut off");
    }
    for (int column = 1; column < draws.length; column++) {
      Power drawn = new Power(header.get(column), power);
      if (draws[column]) {
        nonZero.add(drawn);
      } else {
        nonZero.remove(drawn);
      }
    }
  }

  private record Power(String load, String kind) {}
}

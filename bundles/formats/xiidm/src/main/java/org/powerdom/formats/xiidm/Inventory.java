package org.powerdom.formats.xiidm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.xiidm.Equipment.Role;
import org.powerdom.model.Network;

/** The equipment of a file, held until its end because it may name buses that come later. */
final class Inventory {
  private final Source source;
  private final Buses buses;
  private final GridBuilder grid;
  private final List<Equipment> equipment = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** Boundary lines and converter stations by id, until a tie line or an HVDC line takes them. */
  private final Map<String, Equipment> halves = new LinkedHashMap<>();

  private int openBranches;

  Inventory(Source source, Buses buses) {
    this.source = source;
    this.buses = buses;
    this.grid = new GridBuilder(source);
  }

  void add(Equipment piece) throws InputException {
    if (equipment.size() == Limits.EDGES.most()) {
      throw source.error(piece.line(), Limits.EDGES.exceeded());
    }
    equipment.add(piece);
  }

  /** A tie line between two boundary lines, or an HVDC line between two stations. */
  void pair(String one, String other, int line) {
    pairs.add(new Pair(one, other, line));
  }

  Network toNetwork() throws InputException {
    buses.addTo(grid, equipment);
    for (Equipment piece : equipment) {
      switch (piece.role()) {
        case SWITCH -> closedSwitch(piece);
        case BRANCH -> branch(bus(piece, 0), bus(piece, 1));
        case STAR -> star(piece);
        case BOUNDARY, STATION -> {
          if (halves.put(piece.id(), piece) != null) {
            throw source.error(piece.line(), piece.id() + " is listed twice");
          }
        }
        case INJECTION -> inject(bus(piece, 0));
        case PASSIVE -> {}
      }
    }
    for (Pair pair : pairs) {
      join(take(pair.one(), pair), take(pair.other(), pair));
    }
    for (Equipment unpaired : halves.values()) {
      inject(bus(unpaired, 0));
    }
    source.note("branches with an open end, dropped", openBranches);
    return grid.build();
  }

  private void closedSwitch(Equipment piece) throws InputException {
    int one = bus(piece, 0);
    int other = bus(piece, 1);
    if (one == Buses.NONE || other == Buses.NONE) {
      throw source.error(piece.line(), "switch " + piece.id() + " does not name two buses");
    }
    grid.closedSwitch(one, other);
  }

  private void branch(int from, int to) throws InputException {
    if (from == Buses.NONE || to == Buses.NONE) {
      openBranches++;
    } else {
      grid.branch(from, to, true);
    }
  }

  private void star(Equipment piece) throws InputException {
    List<Winding> windings = new ArrayList<>();
    for (int side = 0; side < piece.terminals().size(); side++) {
      int bus = bus(piece, side);
      if (bus == Buses.NONE) {
        openBranches++;
      } else {
        windings.add(new Winding(bus, true));
      }
    }
    if (!windings.isEmpty()) {
      grid.threeWinding(piece.id().strip(), windings, piece.line());
    }
  }

  private void join(Equipment one, Equipment other) throws InputException {
    int from = bus(one, 0);
    int to = bus(other, 0);
    if (one.role() == Role.BOUNDARY && other.role() == Role.BOUNDARY) {
      branch(from, to);
    } else if (from != Buses.NONE && to != Buses.NONE) {
      grid.dcLine(from, to);
    } else {
      inject(from);
      inject(to);
    }
  }

  private Equipment take(String id, Pair pair) throws InputException {
    Equipment half = halves.remove(id);
    if (half == null) {
      throw source.error(
          pair.line(), "the line ends at " + id + ", which is not listed or ends another line");
    }
    return half;
  }

  private void inject(int bus) {
    if (bus != Buses.NONE) {
      grid.injection(bus);
    }
  }

  private int bus(Equipment piece, int side) throws InputException {
    return buses.of(grid, piece, side);
  }

  private record Pair(String one, String other, int line) {}
}

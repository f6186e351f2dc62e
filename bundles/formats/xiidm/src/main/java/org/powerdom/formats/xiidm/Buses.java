package org.powerdom.formats.xiidm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.xiidm.Terminal.AtBus;
import org.powerdom.formats.xiidm.Terminal.AtNode;

/**
 * Finds the buses of both kinds of voltage level, and the bus of each terminal.
 *
 * <p>In a node-breaker level, closed switches join nodes into groups. A group is a bus if it has a
 * busbar section, or if a branch meets other equipment there. Any other group is the dead end
 * behind an open switch.
 */
final class Buses {
  /** The bus of a terminal that is not connected. */
  static final int NONE = -1;

  private final Source source;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, String> substationOfLevel = new HashMap<>();
  private final Map<String, Position> positions = new HashMap<>();

  /** A union-find forest without its roots, each of which is the lowest node of its group. */
  private final Map<AtNode, AtNode> parents = new HashMap<>();

  private final Map<AtNode, Integer> busOfGroup = new HashMap<>();

  Buses(Source source) {
    this.source = source;
  }

  void level(String id, String substation) {
    substationOfLevel.put(id, substation);
  }

  void locate(String substation, double longitude, double latitude) {
    positions.put(substation, new Position(longitude, latitude));
  }

  /** A bus of a bus-breaker level, or a busbar section at its node. */
  void list(Tag tag, @Nullable AtNode node, String substation) throws InputException {
    if (listed.size() == Limits.NODES.most()) {
      throw source.error(tag.line(), Limits.NODES.exceeded());
    }
    listed.add(new Listed(tag.required("id"), tag.text("name"), node, substation, tag.line()));
  }

  void join(AtNode one, AtNode other) {
    AtNode first = group(one);
    AtNode second = group(other);
    if (first.node() < second.node()) {
      parents.put(second, first);
    } else if (second.node() < first.node()) {
      parents.put(first, second);
    }
  }

  /** Adds all buses to the grid, once the whole file is read. */
  void addTo(GridBuilder grid, List<Equipment> equipment) throws InputException {
    for (Listed bus : listed) {
      add(grid, bus);
    }
    Map<AtNode, List<Equipment>> withoutBusbar = new LinkedHashMap<>();
    for (Equipment piece : equipment) {
      for (Terminal terminal : piece.terminals()) {
        if (terminal instanceof AtNode node && !busOfGroup.containsKey(group(node))) {
          withoutBusbar.computeIfAbsent(group(node), unused -> new ArrayList<>()).add(piece);
        }
      }
    }
    for (Map.Entry<AtNode, List<Equipment>> group : withoutBusbar.entrySet()) {
      AtNode node = group.getKey();
      List<Equipment> met = group.getValue();
      Equipment first = met.get(0);
      String substation = substationOfLevel.get(node.level());
      if (substation == null) {
        throw source.error(
            first.line(),
            first.id() + " names " + node.level() + ", which is no node-breaker voltage level");
      }
      if (met.size() > 1 && met.stream().anyMatch(piece -> piece.role().leavesTheLevel())) {
        add(grid, new Listed(node.level() + "_" + node.node(), "", node, substation, first.line()));
      }
    }
  }

  /** The bus in the grid to which this side of the equipment is connected, or {@link #NONE}. */
  int of(GridBuilder grid, Equipment piece, int side) throws InputException {
    Terminal terminal = piece.terminals().get(side);
    if (terminal instanceof AtBus at) {
      return at.connected() ? grid.bus(at.bus().strip(), piece.id(), piece.line()) : NONE;
    }
    return busOfGroup.getOrDefault(group((AtNode) terminal), NONE);
  }

  private void add(GridBuilder grid, Listed listing) throws InputException {
    int bus = grid.addBus(listing.id().strip(), true, listing.line());
    grid.label(bus, listing.name());
    Position position = positions.get(listing.substation());
    if (position != null) {
      grid.position(bus, position.longitude(), position.latitude());
    }
    AtNode node = listing.node();
    if (node != null) {
      grid.closedSwitch(busOfGroup.computeIfAbsent(group(node), unused -> bus), bus);
    }
  }

  private AtNode group(AtNode node) {
    AtNode at = node;
    for (AtNode parent = parents.get(at); parent != null; parent = parents.get(at)) {
      AtNode next = parents.getOrDefault(parent, parent);
      parents.put(at, next);
      at = next;
    }
    return at;
  }

  private record Listed(
      String id, String name, @Nullable AtNode node, String substation, int line) {}

  private record Position(double longitude, double latitude) {}
}

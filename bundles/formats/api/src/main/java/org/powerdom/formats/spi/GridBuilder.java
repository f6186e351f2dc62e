package org.powerdom.formats.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.powerdom.formats.InputException;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.Position;

/**
 * Turns the equipment of a grid into a network, by the same rules for every format.
 *
 * <p>Nodes are the buses in service. Closed switches merge them, under the name of the bus listed
 * first. Each branch in service is a circuit between the nodes at its ends. A node is
 * zero-injection if none of its buses has an injection. Equipment at a bus that is out of service
 * is out of service too.
 */
public final class GridBuilder {
  private final Source source;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet outOfService = new BitSet();
  private final BitSet injecting = new BitSet();
  private final BitSet stars = new BitSet();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Map<Integer, Position> positions = new HashMap<>();

  /** A union-find forest over the buses, in which a parent is never listed after its child. */
  private int[] parent = new int[64];

  private int[] ends = new int[64];
  private int branches;
  private int branchesOut;
  private int branchesToDeadBuses;
  private int dcLines;

  /** Starts an empty grid. */
  public GridBuilder(Source source) {
    this.source = source;
  }

  /**
   * Adds the bus that this line lists, and returns its number, which the other methods take. Buses
   * are numbered from zero as they are added, and each star node takes a number too.
   *
   * @throws InputException if the name is taken, empty or has a control character, or there are too
   *     many buses
   */
  public int addBus(String name, boolean inService, int line) throws InputException {
    if (numbers.putIfAbsent(name, names.size()) != null) {
      throw source.error(line, "bus " + name + " is listed twice");
    }
    return append(name, inService, line);
  }

  /** The number of the bus with this name, if it has been added. */
  public OptionalInt find(String name) {
    Integer bus = numbers.get(name);
    return bus == null ? OptionalInt.empty() : OptionalInt.of(bus);
  }

  /** Whether a bus is in service. */
  public boolean inService(int bus) {
    return !outOfService.get(bus);
  }

  /** Says what people call a bus. A merged node has the first label among its buses. */
  public void label(int bus, String label) {
    if (!label.isBlank()) {
      labels.put(bus, label);
    }
  }

  /** Says where a bus is: on a map, x is the longitude. What is not finite stands for nowhere. */
  public void position(int bus, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      positions.put(bus, new Position(x, y));
    }
  }

  /** One winding of a transformer: its bus, and whether it is in service and switched in. */
  public record Winding(int bus, boolean inService) {}

  /**
   * A three-winding transformer: a zero-injection star node that cannot take a sensor, with a
   * branch for each winding. If no winding is live, there is no node either.
   *
   * @param name the star node's name, which gets a suffix if a bus or another star has it
   */
  public void threeWinding(String name, List<Winding> windings, int line) throws InputException {
    if (windings.stream().noneMatch(winding -> winding.inService() && inService(winding.bus()))) {
      branchesOut++;
      return;
    }
    int star = append(name.isBlank() ? "star" : name, true, line);
    stars.set(star);
    for (Winding winding : windings) {
      branch(winding.bus(), star, winding.inService());
    }
  }

  /**
   * The number of a bus that some equipment, such as "a branch", names on this line.
   *
   * @throws InputException if no such bus has been added
   */
  public int bus(String name, String equipment, int line) throws InputException {
    Integer bus = numbers.get(name);
    if (bus == null) {
      throw source.error(line, equipment + " names bus " + name + ", which the file does not list");
    }
    return bus;
  }

  /** An AC line, a transformer or an impedance. An open switch on it puts it out of service. */
  public void branch(int from, int to, boolean inService) throws InputException {
    if (!inService) {
      branchesOut++;
    } else if (outOfService.get(from) || outOfService.get(to)) {
      branchesToDeadBuses++;
    } else if (branches == Limits.EDGES.most()) {
      throw source.error(0, Limits.EDGES.exceeded());
    } else {
      if (2 * branches == ends.length) {
        ends = Arrays.copyOf(ends, 2 * ends.length);
      }
      ends[2 * branches] = from;
      ends[2 * branches++ + 1] = to;
    }
  }

  /** A closed switch, which makes one node of two buses. Leave out one that is open. */
  public void closedSwitch(int one, int other) {
    if (!outOfService.get(one) && !outOfService.get(other)) {
      int first = root(one);
      int second = root(other);
      parent[Math.max(first, second)] = Math.min(first, second);
    }
  }

  /** A load in service. It is an injection unless it draws nothing. */
  public void load(int bus, double activePower, double reactivePower) {
    if (activePower != 0 || reactivePower != 0) {
      injection(bus);
    }
  }

  /** A generator, motor, storage unit or external grid in service, whatever its output. */
  public void injection(int bus) {
    injecting.set(bus);
  }

  /** A DC line in service: no edge, but an injection at each end. */
  public void dcLine(int from, int to) {
    injection(from);
    injection(to);
    dcLines++;
  }

  /**
   * The undirected network. Call it once, since it notes what was dropped or merged.
   *
   * @throws InputException if no bus is in service
   */
  public Network build() throws InputException {
    NetworkBuilder network = new NetworkBuilder();
    nameStars();
    int[] nodes = new int[names.size()];
    for (int bus = 0; bus < nodes.length; bus++) {
      nodes[bus] = outOfService.get(bus) ? -1 : place(bus, nodes, network);
    }
    if (network.nodeCount() == 0) {
      throw source.error(0, "the grid has no bus in service");
    }
    caption(nodes, network);
    int loops = 0;
    for (int i = 0; i < branches; i++) {
      int from = nodes[ends[2 * i]];
      int to = nodes[ends[2 * i + 1]];
      loops += from == to ? 1 : 0;
      network.circuits(from, to, 1);
    }
    Network built = network.build();
    int dropped = outOfService.cardinality();
    source.note("buses out of service, dropped", dropped);
    source.note("buses merged by closed switches", nodes.length - dropped - built.nodeCount());
    source.note("branches out of service, dropped", branchesOut);
    source.note("branches to a bus out of service, dropped", branchesToDeadBuses);
    source.note("branches with both ends at one node, dropped", loops);
    source.note("parallel branches merged as circuits", branches - loops - built.edgeCount());
    source.note("star nodes added for three-winding transformers", stars.cardinality());
    source.note("DC lines, which are injections and no edges", dcLines);
    return built;
  }

  private int append(String name, boolean inService, int line) throws InputException {
    int bus = names.size();
    GraphBuilder.requireRoom(source, bus, name, line);
    names.add(name);
    if (bus == parent.length) {
      parent = Arrays.copyOf(parent, 2 * bus);
    }
    parent[bus] = bus;
    outOfService.set(bus, !inService);
    return bus;
  }

  /** Stars are named last, when the names of all buses are known. */
  private void nameStars() {
    Map<String, Integer> suffixes = new HashMap<>();
    for (int star = stars.nextSetBit(0); star >= 0; star = stars.nextSetBit(star + 1)) {
      String wanted = names.get(star);
      while (numbers.putIfAbsent(names.get(star), star) != null) {
        names.set(star, wanted + "_star" + suffixes.merge(wanted, 1, Integer::sum));
      }
    }
  }

  /** Goes backwards, so that of merged buses the first has the last word. */
  private void caption(int[] nodes, NetworkBuilder network) {
    if (labels.isEmpty() && positions.isEmpty()) {
      return;
    }
    for (int bus = nodes.length - 1; bus >= 0; bus--) {
      String label = labels.get(bus);
      Position position = positions.get(bus);
      if (nodes[bus] >= 0 && label != null) {
        network.label(nodes[bus], label);
      }
      if (nodes[bus] >= 0 && position != null) {
        network.position(nodes[bus], position.x(), position.y());
      }
    }
  }

  /** The node of a bus, given those of the buses before it. */
  private int place(int bus, int[] nodes, NetworkBuilder network) {
    int first = root(bus);
    int node;
    if (first == bus) {
      node = network.node(names.get(bus));
      network.zeroInjection(node, true);
    } else {
      node = nodes[first];
      network.alias(node, names.get(bus));
    }
    if (stars.get(bus)) {
      network.forbid(node);
    }
    if (injecting.get(bus)) {
      network.zeroInjection(node, false);
    }
    return node;
  }

  private int root(int bus) {
    int at = bus;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}

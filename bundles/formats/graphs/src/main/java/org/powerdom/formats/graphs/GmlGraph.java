package org.powerdom.formats.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.GraphBuilder;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/**
 * Holds a GML graph until its names are known. An id is a mere serial number to most programs,
 * which put the name in the label. So the labels are the names if each node has its own, and else
 * the ids are.
 */
final class GmlGraph {
  private final Source source;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();

  /** Three numbers for each edge: its ends, and its circuits or zero. */
  private final IntStream.Builder edges = IntStream.builder();

  private int edgeCount;

  private record Node(String id, String label, NodeFacts facts, boolean declared) {}

  GmlGraph(Source source) {
    this.source = source;
  }

  void node(Map<String, String> fields, int line) throws InputException {
    int number = number(fields, "id", line);
    Node known = nodes.get(number);
    if (known.declared()) {
      throw source.error(line, "a second node has the id " + Cells.quote(known.id()));
    }
    NodeFacts facts =
        NodeFacts.of(
            fields,
            fields.getOrDefault("caption", ""),
            fields.getOrDefault("x", ""),
            fields.getOrDefault("y", ""),
            line);
    nodes.set(number, new Node(known.id(), fields.getOrDefault("label", ""), facts, true));
  }

  void edge(Map<String, String> fields, int line) throws InputException {
    if (++edgeCount > Limits.EDGES.most()) {
      throw source.error(line, Limits.EDGES.exceeded());
    }
    edges.add(number(fields, "source", line)).add(number(fields, "target", line));
    edges.add(NodeFacts.circuits(fields.get("circuits"), source, line));
  }

  Network build(boolean directed) throws InputException {
    Set<String> labels = new HashSet<>();
    boolean byLabel = nodes.stream().allMatch(n -> isName(n.label()) && labels.add(n.label()));
    GraphBuilder graph = new GraphBuilder(source);
    for (Node node : nodes) {
      int line = node.facts().line();
      if (!node.declared()) {
        source.warn(line, "no node has the id " + Cells.quote(node.id()) + ", so one is added");
      }
      int number = graph.node(byLabel ? node.label() : node.id(), line);
      (byLabel ? node.facts() : node.facts().labelled(node.label())).tell(graph, number, source);
    }
    for (var ends = edges.build().iterator(); ends.hasNext(); ) {
      int from = ends.nextInt();
      int to = ends.nextInt();
      int circuits = ends.nextInt();
      if (circuits == 0) {
        graph.edge(from, to);
      } else {
        graph.circuits(from, to, circuits);
      }
    }
    return graph.build(directed);
  }

  private static boolean isName(String label) {
    return !label.isBlank() && label.chars().noneMatch(Character::isISOControl);
  }

  private int number(Map<String, String> fields, String key, int line) throws InputException {
    String id = fields.get(key);
    if (id == null) {
      throw source.error(line, (key.equals("id") ? "the node" : "the edge") + " has no " + key);
    }
    int number = numbers.computeIfAbsent(id, unknown -> nodes.size());
    if (number == Limits.NODES.most()) {
      throw source.error(line, Limits.NODES.exceeded());
    }
    if (number == nodes.size()) {
      nodes.add(new Node(id, "", NodeFacts.of(Map.of(), "", "", "", line), false));
    }
    return number;
  }
}

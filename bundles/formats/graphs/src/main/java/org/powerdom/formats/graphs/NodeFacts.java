package org.powerdom.formats.graphs;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.GraphBuilder;
import org.powerdom.formats.spi.Source;

/**
 * What the attributes of GML or DOT say about a node.
 *
 * @param x not a number if the node has no position
 * @param zeroInjection the value as written, if there is one
 * @param forbidden likewise
 * @param line where it is said
 */
record NodeFacts(
    String label,
    double x,
    double y,
    @Nullable String zeroInjection,
    @Nullable String forbidden,
    int line) {
  /** The attributes that are worth keeping. */
  static final Set<String> KEYS = Set.of("label", "pos", "zero_injection", "forbidden", "circuits");

  private static final int MOST_CIRCUITS = 1_000_000;

  static NodeFacts of(Map<String, String> attributes, String label, String x, String y, int line) {
    return new NodeFacts(
        label,
        Cells.number(x),
        Cells.number(y),
        attributes.get("zero_injection"),
        attributes.get("forbidden"),
        line);
  }

  NodeFacts labelled(String text) {
    return new NodeFacts(text, x, y, zeroInjection, forbidden, line);
  }

  void tell(GraphBuilder graph, int node, Source source) throws InputException {
    graph.label(node, label);
    if (!Double.isNaN(x)) {
      graph.position(node, x, y);
    }
    if (zeroInjection != null) {
      graph.zeroInjection(node, flag("zero_injection", zeroInjection, source, line));
    }
    if (forbidden != null && flag("forbidden", forbidden, source, line)) {
      graph.forbid(node);
    }
  }

  static boolean flag(String key, String value, Source source, int line) throws InputException {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes" -> true;
      case "0", "false", "no", "" -> false;
      default -> throw source.error(line, key + " must be 1 or 0, not " + Cells.quote(value));
    };
  }

  /** The number in a {@code circuits} attribute, or zero if there is none. */
  static int circuits(@Nullable String value, Source source, int line) throws InputException {
    if (value == null || value.isEmpty()) {
      return 0;
    }
    double count = Cells.number(value);
    if (!Cells.isWhole(count) || count < 1 || count > MOST_CIRCUITS) {
      throw source.error(line, Cells.quote(value) + " is no number of circuits");
    }
    return (int) count;
  }
}

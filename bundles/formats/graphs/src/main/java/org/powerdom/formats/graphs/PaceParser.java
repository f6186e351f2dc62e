package org.powerdom.formats.graphs;

import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.GraphBuilder;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;
import org.powerdom.model.Network;

/** Reads a PACE graph, and holds it to the counts in its header. Nodes are named 1 to N. */
final class PaceParser {
  private final Source source;
  private final Text text;
  private final GraphBuilder graph;

  PaceParser(Source source) {
    this.source = source;
    text = source.text();
    graph = new GraphBuilder(source);
  }

  Network parse() throws InputException {
    Row header = nextRow();
    if (header == null || header.size() != 4 || !header.cell(0).equalsIgnoreCase("p")) {
      throw text.error("a PACE graph must begin with a line such as 'p tw NODES EDGES'");
    }
    int nodes = claimed(header, 2, Limits.NODES);
    int edges = claimed(header, 3, Limits.EDGES);
    for (int node = 1; node <= nodes; node++) {
      graph.node(Integer.toString(node), header.line());
    }
    for (Row row = nextRow(); row != null; row = nextRow()) {
      if (row.size() != 2) {
        throw text.error(
            row.size() == 1 && text.peek() == Text.END
                ? "the file is cut off inside an edge"
                : "an edge must be two node numbers, not " + Cells.quote(row.text()));
      }
      if (graph.edgeRecords() == edges) {
        throw text.error("there are more edges than the " + edges + " that the header claims");
      }
      graph.edge(node(row, 0), node(row, 1));
    }
    if (graph.edgeRecords() < edges) {
      throw source.error(header.line(), cutOff(edges, graph.edgeRecords()));
    }
    return graph.build(source.options().directed());
  }

  /** The cause to give when a header promises more edges than follow. */
  static String cutOff(long claimed, int found) {
    return "the header claims "
        + claimed
        + " edges but "
        + found
        + " follow, so the file is cut off";
  }

  private @Nullable Row nextRow() throws InputException {
    for (int next = text.skip(Chars.SPACE); next != Text.END; next = text.skip(Chars.SPACE)) {
      if ("cC#%".indexOf(next) >= 0) {
        text.skip(Chars.LINE);
      } else {
        Row row = Row.of(text.take(Chars.LINE), text.line()).aligned();
        if (row.size() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  private int claimed(Row header, int column, Limits limit) throws InputException {
    double count = Cells.number(header.cell(column));
    if (count > limit.most()) {
      throw text.error("by the header " + Cells.quote(header.text()) + " " + limit.exceeded());
    }
    if (!Cells.isWhole(count) || count < 0) {
      throw text.error(Cells.quote(header.cell(column)) + " in the header is no count");
    }
    return (int) count;
  }

  private int node(Row row, int column) throws InputException {
    double number = Cells.number(row.cell(column));
    if (!Cells.isWhole(number) || number < 1 || number > graph.nodeCount()) {
      throw text.error(
          String.format(
              "an edge names node %s, but the header allows 1 to %s",
              Cells.quote(row.cell(column)), graph.nodeCount()));
    }
    return (int) number - 1;
  }
}

package org.powerdom.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.GraphBuilder;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;
import org.powerdom.model.Network;

/**
 * Reads a list in which a row is an edge or a lone node. The first rows are held back until the
 * {@link Layout} is known; the rest stream. Where the result could as well come from a file that
 * means something else, there is a warning.
 */
final class EdgeListParser {
  private static final int ROWS_HELD_BACK = 50;

  private final Source source;
  private final Text text;
  private final GraphBuilder graph;
  private final ListComments comments;
  private final Plausibility plausibility;
  private final List<Row> start = new ArrayList<>();
  private @Nullable Row firstEdge;
  private int width;
  private boolean ragged;

  /** A bit for each end of the first edge that a later edge has too. */
  private int firstEndsTouched;

  EdgeListParser(Source source) {
    this.source = source;
    text = source.text();
    graph = new GraphBuilder(source);
    comments = new ListComments(source);
    plausibility = new Plausibility(source);
  }

  Network parse() throws InputException {
    Row row = nextRow();
    for (; row != null && start.size() < ROWS_HELD_BACK; row = nextRow()) {
      start.add(row);
    }
    Layout layout = Layout.of(start, source);
    if (!layout.named()) {
      plausibility.checkStart(start);
    }
    Row last = null;
    for (Row held : start.subList(layout.skipped(), start.size())) {
      add(held, layout);
      last = held;
    }
    for (; row != null; row = nextRow()) {
      add(row, layout);
      last = row;
    }
    comments.requireEdges(graph.edgeRecords());
    if (last == null) {
      throw source.error(0, "the file has nothing but comments or headings, so it may be cut off");
    }
    checkWhole(last, layout);
    return graph.build(source.options().directed());
  }

  private @Nullable Row nextRow() throws InputException {
    while (text.peek() != Text.END) {
      int line = text.line();
      String raw = text.take(Chars.LINE);
      text.next();
      String trimmed = Cells.trim(raw);
      if (isComment(trimmed)) {
        if (start.isEmpty()) {
          comments.read(trimmed, line);
        }
      } else {
        Row row = Row.of(raw, line);
        if (row.size() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  /** A row that starts with an error value, such as {@code #N/A,2}, only looks like a comment. */
  private static boolean isComment(String line) {
    if (line.length() > 1 && line.charAt(0) == '#' && Character.isUpperCase(line.charAt(1))) {
      Row row = Row.of(line, 0);
      return Cells.damage(row.cell(0)).isEmpty() || !(row.delimited() || row.isWhole(1));
    }
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  private void add(Row given, Layout layout) throws InputException {
    if (layout.named() && given.cells().equals(start.get(layout.skipped() - 1).cells())) {
      return;
    }
    Row row = layout.named() && layout.from() + layout.to() > 1 ? given : given.aligned();
    if (!layout.named() || row.size() == 1) {
      plausibility.check(row);
    }
    requireUnambiguous(row, layout.named() ? start.get(layout.skipped() - 1) : firstEdge);
    String one = name(row, layout.from());
    String other = name(row, layout.to());
    int from = graph.node(comments.bipartite() ? "L" + one : one, row.line());
    if (other.isEmpty() && row.size() <= Math.max(1, layout.to())) {
      return;
    }
    int to = graph.node(comments.bipartite() ? "R" + other : other, row.line());
    graph.edge(from, to);
    observe(row, layout, from, to);
  }

  private String name(Row row, int column) throws InputException {
    String name = row.cell(column);
    Optional<String> damage = Cells.damage(name);
    if (damage.isPresent()) {
      throw source.error(row.line(), Cells.quote(name) + " " + damage.get());
    }
    return name;
  }

  /** Numbers split the same way under any separator, but names may contain the other ones. */
  private void requireUnambiguous(Row row, @Nullable Row model) throws InputException {
    if (row.text().indexOf('"') >= 0 && row.cells().stream().anyMatch(EdgeListParser::unclosed)) {
      throw source.error(row.line(), "a quoted name does not end on its line");
    }
    boolean differs = model != null && model.delimited() && model.delimiter() != row.delimiter();
    if (differs && row.size() > 1 && !row.numbered()) {
      throw source.error(
          row.line(),
          Cells.quote(row.text()) + " is not separated like the rows above (put names in quotes)");
    }
  }

  private static boolean unclosed(String cell) {
    return cell.startsWith("\"") && cell.lastIndexOf('"') == 0;
  }

  private void observe(Row row, Layout layout, int from, int to) {
    if (firstEdge == null) {
      firstEdge = row;
      width = row.size();
      return;
    }
    firstEndsTouched |= (from < 2 ? 1 << from : 0) | (to < 2 ? 1 << to : 0);
    if (!ragged && !layout.named() && row.size() != width) {
      ragged = true;
      source.warn(
          row.line(),
          "the rows differ in length, but only the first two names of each are read as an edge");
    }
  }

  private void checkWhole(Row last, Layout layout) throws InputException {
    if (firstEdge == null) {
      boolean declared =
          source.options().format().isPresent() || source.extension().startsWith("edge");
      if (!declared && !layout.named()) {
        throw plausibility.refusal(start.get(0), "and the rows after it hold no edge");
      }
      return;
    }
    if (last.size() == 1 && last.line() == text.line()) {
      source.warn(
          last.line(), "the file ends in a lone node and no line end, so it may be cut off");
    }
    if (layout.skipped() == 0 && firstEdge.line() == start.get(0).line()) {
      checkFirst(firstEdge);
    }
  }

  private void checkFirst(Row first) {
    int edges = graph.edgeRecords() - 1;
    double spare = graph.nodeCount() - Cells.number(first.cell(0));
    boolean counts = first.size() == 2 && Cells.number(first.cell(1)) == edges;
    // "3 2" above "1 2" and "1 3" could be counts, but is far more likely a side of the triangle.
    boolean triangle = edges == 2 && graph.nodeCount() == 3 && firstEndsTouched == 3;
    boolean suspect =
        first.numbered() ? counts && spare >= 0 && spare <= 2 && !triangle : firstEndsTouched == 0;
    if (suspect && edges > 1) {
      source.warn(
          first.line(),
          Cells.quote(first.text()) + " is read as an edge; if it is a header, put # before it");
    }
  }
}

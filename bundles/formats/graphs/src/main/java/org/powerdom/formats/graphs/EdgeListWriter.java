package org.powerdom.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.InputException;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Readers;
import org.powerdom.formats.writing.Detail;
import org.powerdom.formats.writing.EdgeRow;
import org.powerdom.model.Network;

/**
 * An {@link EdgeRow} on each line.
 *
 * <p>Reading a list takes guesses, which odd names can mislead. So the text is read back before it
 * is given out, and if it comes back different, it gets a header, or failing that is refused.
 */
@Component
public final class EdgeListWriter implements NetworkWriter {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.+*'-]+");

  @Override
  public String format() {
    return "edge-list";
  }

  @Override
  public List<String> extensions() {
    return List.of("edges", "edgelist", "el", "txt", "tsv");
  }

  @Override
  public Document render(Network network, String extension) {
    String gap = extension.equals("tsv") ? "\t" : " ";
    String rows = rows(network, gap);
    String comment = network.directed() && gap.equals(" ") ? "# directed\n" : "";
    List<String> headers = List.of("", "from" + gap + "to\n", "source" + gap + "target\n");
    for (String header : headers) {
      String text = comment + header + rows;
      if (readsBack(text, extension, network)) {
        return new Document(Detail.losses(network), out -> out.write(text));
      }
    }
    throw new IllegalArgumentException(
        "an edge list of these nodes would not read back the same, so use GraphML");
  }

  private static String rows(Network network, String gap) {
    List<String> cells = network.names().stream().map(EdgeListWriter::cell).toList();
    StringBuilder rows = new StringBuilder();
    for (int node = 0; node < cells.size(); node++) {
      for (EdgeRow row : EdgeRow.endingAt(network, node)) {
        rows.append(cells.get(row.from()));
        rows.append(row.lone() ? "" : gap + cells.get(row.to())).append('\n');
      }
    }
    return rows.toString();
  }

  private static String cell(String name) {
    String cell = PLAIN.matcher(name).matches() ? name : "\"" + name.replace("\"", "\"\"") + "\"";
    if (!Cells.name(cell).equals(name)) {
      throw new IllegalArgumentException(
          "an edge list cannot hold the name " + Cells.quote(name) + ", so use GraphML");
    }
    return cell;
  }

  private static boolean readsBack(String text, String extension, Network network) {
    Network read;
    try {
      read =
          new Readers(List.of(new EdgeListReader()))
              .read(
                  new ByteArrayInputStream(text.getBytes(UTF_8)),
                  "list." + extension,
                  ReadOptions.DEFAULT.withDirected(network.directed()))
              .network();
    } catch (InputException misread) {
      return false;
    }
    return read.names().equals(network.names())
        && IntStream.range(0, network.nodeCount())
            .allMatch(n -> Arrays.equals(read.out().neighbors(n), network.out().neighbors(n)));
  }
}

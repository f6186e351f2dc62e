package org.powerdom.formats.sheets;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.model.Network;

/**
 * A row for each edge, ordered so that the nodes first appear in their own order. A node that no
 * edge can bring in at its turn gets a row to itself.
 */
@Component
public final class BranchSheetWriter implements NetworkWriter {
  @Override
  public String format() {
    return "csv";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public Document render(Network network, String extension) {
    List<String> cells = network.names().stream().map(BusCell::of).toList();
    List<String> losses = new ArrayList<>();
    if (network.directed()) {
      losses.add("the direction (read it back with --directed)");
    }
    if (network.zeroInjection().isPresent()) {
      losses.add("which nodes are zero-injection");
    }
    if (!network.forbidden().isEmpty()) {
      losses.add("which nodes are forbidden");
    }
    if (IntStream.range(0, cells.size()).anyMatch(node -> network.label(node).isPresent())) {
      losses.add("the labels");
    }
    if (IntStream.range(0, cells.size()).anyMatch(node -> network.position(node).isPresent())) {
      losses.add("the coordinates");
    }
    return new Document(losses, out -> write(network, cells, out));
  }

  private static void write(Network network, List<String> cells, Writer out) throws IOException {
    CSVFormat csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    csv.printRecord(out, "from", "to", "circuits");
    for (int node = 0; node < cells.size(); node++) {
      int[] neighbors = network.underlying().neighbors(node);
      boolean joinsEarlier = neighbors.length > 0 && neighbors[0] < node;
      if (!joinsEarlier && (node + 1 == cells.size() || network.circuits(node, node + 1) == 0)) {
        csv.printRecord(out, cells.get(node), "", "");
      }
      // The nearest comes first, as it may be waiting for this node to bring it in.
      for (int i = neighbors.length - 1; i >= 0; i--) {
        int other = neighbors[i];
        if (other < node && network.circuits(other, node) > 0) {
          csv.printRecord(out, cells.get(other), cells.get(node), network.circuits(other, node));
        }
        if (other < node && network.directed() && network.circuits(node, other) > 0) {
          csv.printRecord(out, cells.get(node), cells.get(other), network.circuits(node, other));
        }
      }
    }
  }
}

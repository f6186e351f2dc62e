package org.powerdom.formats.sheets;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.Document;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.writing.Detail;
import org.powerdom.formats.writing.EdgeRow;
import org.powerdom.model.Network;

/** A sheet of {@link EdgeRow}s, each with its number of circuits. */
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
    return new Document(Detail.losses(network, Detail.CIRCUITS), out -> write(network, cells, out));
  }

  private static void write(Network network, List<String> cells, Writer out) throws IOException {
    CSVFormat csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    csv.printRecord(out, "from", "to", "circuits");
    for (int node = 0; node < cells.size(); node++) {
      for (EdgeRow row : EdgeRow.endingAt(network, node)) {
        if (row.lone()) {
          csv.printRecord(out, cells.get(node), "", "");
        } else {
          int circuits = network.circuits(row.from(), row.to());
          csv.printRecord(out, cells.get(row.from()), cells.get(row.to()), circuits);
        }
      }
    }
  }
}

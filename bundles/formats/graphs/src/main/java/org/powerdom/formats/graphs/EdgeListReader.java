package org.powerdom.formats.graphs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/**
 * Lists with an edge on each line. They bear no mark, so this reader is offered any text that no
 * other claims, and it is the parser that refuses what is no list of edges.
 */
@Component
public final class EdgeListReader implements NetworkReader {
  @Override
  public String format() {
    return "edge-list";
  }

  @Override
  public List<String> extensions() {
    return List.of("edges", "edgelist", "el", "txt", "csv", "tsv", "konect");
  }

  @Override
  public Match recognize(Source source) {
    String head = source.head().stripLeading();
    boolean other =
        head.isEmpty()
            || "<{[".indexOf(head.charAt(0)) >= 0
            || head.regionMatches(true, 0, "%%MatrixMarket", 0, "%%MatrixMarket".length());
    return other || source.binary() ? Match.NO : Match.POSSIBLE;
  }

  @Override
  public Network read(Source source) throws InputException {
    return new EdgeListParser(source).parse();
  }
}

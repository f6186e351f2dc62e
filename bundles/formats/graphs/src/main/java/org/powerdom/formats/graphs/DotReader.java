package org.powerdom.formats.graphs;

import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Sequence;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** The DOT language of Graphviz. */
@Component
public final class DotReader implements NetworkReader {
  private static final String GAP = "(?:\\s|#.*+|//.*+|/\\*(?s:.*?)\\*/)*+";
  private static final String NAME = "(?:\"(?:\\\\.|[^\"])*+\"|[-.\\w\\x80-\\xff]*+)";
  private static final String START =
      "(?id)" + GAP + "(?:strict" + GAP + ")?(?:di)?graph" + GAP + NAME + GAP + "\\{";

  @Override
  public String format() {
    return "dot";
  }

  @Override
  public List<String> extensions() {
    return List.of("dot", "gv");
  }

  @Override
  public Match recognize(Source source) {
    return Pattern.compile(START).matcher(source.head()).lookingAt() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Network read(Source source) throws InputException {
    return new DotParser(source).first(source);
  }

  @Override
  public void readEach(Source source, Sequence sequence) throws InputException {
    new DotParser(source).each(sequence);
  }
}

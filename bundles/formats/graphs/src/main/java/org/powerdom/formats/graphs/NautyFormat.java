package org.powerdom.formats.graphs;

import java.util.List;
import org.powerdom.formats.Document;
import org.powerdom.formats.InputException;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Sequence;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/**
 * One of nauty's three formats, with a graph on each line. A line shows which of them it is in, so
 * each reads all three; a file goes by the name of the one that it starts with.
 */
abstract class NautyFormat implements NetworkReader, NetworkWriter {
  private final String format;
  private final String extension;

  NautyFormat(String format, String extension) {
    this.format = format;
    this.extension = extension;
  }

  @Override
  public final String format() {
    return format;
  }

  @Override
  public final List<String> extensions() {
    return List.of(extension, format);
  }

  @Override
  public final Match recognize(Source source) {
    if (NautyHead.format(source.head()).filter(format::equals).isPresent()) {
      return Match.CERTAIN;
    }
    return extensions().contains(source.extension()) ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public final Network read(Source source) throws InputException {
    return new NautyParser(source).first();
  }

  @Override
  public final void readEach(Source source, Sequence sequence) throws InputException {
    new NautyParser(source).each(sequence);
  }

  @Override
  public final Document render(Network network, String chosen) {
    return NautyEncoder.render(network, format);
  }
}

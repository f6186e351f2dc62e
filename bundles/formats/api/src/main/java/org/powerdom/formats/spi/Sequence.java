package org.powerdom.formats.spi;

import org.powerdom.formats.InputException;
import org.powerdom.formats.NetworkSink;
import org.powerdom.model.Network;

/**
 * Where a reader puts the networks of a file that may hold several. Notes, warnings and limits
 * start afresh after each, so a stream may be of any length. Each method says whether to read on.
 */
public final class Sequence {
  private final Source source;
  private final String format;
  private final NetworkSink sink;

  Sequence(Source source, String format, NetworkSink sink) {
    this.source = source;
    this.format = format;
    this.sink = sink;
  }

  /** Hands on the network that starts on this line, or with zero, that is the whole file. */
  public boolean add(int line, Network network) {
    return add(line, "", network);
  }

  /** The same for a network that was written as one short word, by which users know it. */
  public boolean add(int line, String code, Network network) {
    boolean more = sink.accept(line, code, source.loaded(network, format));
    source.startAfresh();
    return more;
  }

  /** Hands on the fault of the network on this line, if the next one can still be found. */
  public boolean skip(int line, InputException fault) {
    source.startAfresh();
    return sink.reject(line, fault);
  }
}

package org.powerdom.formats.spi;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.powerdom.formats.InputException;
import org.powerdom.model.Network;

/**
 * One file format. Register it as a service, or give it to {@link Readers}. It must be stateless,
 * since several threads may call it at once. For a file with two names on each line:
 *
 * <pre>{@code
 * public Network read(Source source) throws InputException {
 *   Chars name = Chars.except(" \t\n");
 *   Text text = source.text();
 *   GraphBuilder graph = new GraphBuilder(source);
 *   while (text.skip(Chars.SPACE) != Text.END) {
 *     int from = graph.node(text.take(name), text.line());
 *     text.skip(Chars.BLANK);
 *     graph.edge(from, graph.node(text.take(name), text.line()));
 *   }
 *   return graph.build(source.options().directed());
 * }
 * }</pre>
 *
 * <p>Any reader may be asked about any file, so keep a large parser in a class of its own, which
 * then loads only for files of its format.
 */
@ConsumerType
public interface NetworkReader {
  /** How well the start of a file fits a format, from worst to best. */
  enum Match {
    /** It is something else. */
    NO,
    /** The format has no mark of its own, and nothing speaks against it. */
    POSSIBLE,
    /** It bears the format's mark. */
    CERTAIN
  }

  /** The name of the format, in lower case, as users give it. */
  String format();

  /** The usual extensions, in lower case and without the dot. They only break ties. */
  List<String> extensions();

  /**
   * Judges a file by its {@link Source#head} or its members, without consuming any of it. It is not
   * asked about a plain file whose format the user has named, so {@link #read} must cope with any
   * content.
   */
  Match recognize(Source source);

  /**
   * Reads the first network, through a {@link GraphBuilder} or a {@link GridBuilder}. Warn of any
   * further one.
   *
   * @throws InputException from {@link Source#error} or {@link Text#error}, for any fault of the
   *     file
   */
  Network read(Source source) throws InputException;

  /** Reads every network in turn, until the sequence wants no more. Most formats hold just one. */
  default void readEach(Source source, Sequence sequence) throws InputException {
    sequence.add(0, read(source));
  }
}

package org.powerdom.formats;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.powerdom.model.Network;

/**
 * One format that can be written. Register it as a stateless service, or call it directly: {@code
 * writer.render(network, "graphml").body().writeTo(out)}.
 */
@ConsumerType
public interface NetworkWriter {
  /** The name of the format, as its reader has it. */
  String format();

  /** The extensions that choose it, in lower case and without the dot. */
  List<String> extensions();

  /**
   * The text that reads back as this network, with its nodes in order, but for the stated losses.
   *
   * @param extension one of {@link #extensions}, which may choose a dialect
   * @throws IllegalArgumentException if the format cannot hold the network, with the cause
   */
  Document render(Network network, String extension);
}

package org.powerdom.formats;

import org.osgi.annotation.versioning.ConsumerType;

/** Takes the networks of a file as they are read. Each method says whether to read on. */
@ConsumerType
public interface NetworkSink {
  /**
   * Takes the next network.
   *
   * @param line where it starts, or zero if the format has just one network to a file
   * @param code the network as it was written, if that is one short word; else empty
   */
  boolean accept(int line, String code, LoadedNetwork network);

  /** Takes the place of a network that is faulty, in a file that can be read on past it. */
  boolean reject(int line, InputException fault);
}

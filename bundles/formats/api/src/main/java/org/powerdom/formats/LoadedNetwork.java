package org.powerdom.formats;

import java.util.List;
import org.powerdom.model.Network;

/**
 * A network, and how it came out of its file.
 *
 * @param network what was read
 * @param format the name of the format that it was read as
 * @param notes what was dropped or merged as a matter of course, a phrase each
 * @param warnings where the network may not be what the user meant, a sentence each that names the
 *     file
 */
public record LoadedNetwork(
    Network network, String format, List<String> notes, List<String> warnings) {
  /** Copies the lists. */
  public LoadedNetwork {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}

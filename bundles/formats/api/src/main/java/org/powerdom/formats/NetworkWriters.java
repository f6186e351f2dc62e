package org.powerdom.formats;

import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/** The service that knows which formats can be written now. */
@ProviderType
public interface NetworkWriters {
  /** The writer for each extension. Of two, it is the one with the higher service ranking. */
  SortedMap<String, NetworkWriter> byExtension();
}

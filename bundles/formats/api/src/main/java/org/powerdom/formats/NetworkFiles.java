package org.powerdom.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that reads users' files. It unpacks gzip and zip, decodes text and tells the format
 * from the content. It is safe to call from several threads. Whatever is wrong with a file, be it
 * missing, faulty or too large, comes as an {@link InputException}.
 */
@ProviderType
public interface NetworkFiles {
  /**
   * The network in a file, a folder or a zip archive. Of several, it is the first, with a warning.
   */
  LoadedNetwork read(Path file, ReadOptions options) throws InputException;

  /**
   * The network in a stream, which is left open.
   *
   * @param name what messages call the stream, such as "standard input"
   */
  LoadedNetwork read(InputStream stream, String name, ReadOptions options) throws InputException;

  /** Gives the sink each network of a file in turn. A fault that is thrown ends the file. */
  void readEach(Path file, ReadOptions options, NetworkSink sink) throws InputException;

  /** The same for a stream of any length, which is left open. */
  void readEach(InputStream stream, String name, ReadOptions options, NetworkSink sink)
      throws InputException;

  /** The names in a file with one name a line, trimmed, in order, and without blank lines. */
  List<String> readNames(Path file) throws InputException;

  /** The names of the formats that can be read now, in alphabetical order. */
  List<String> formats();
}

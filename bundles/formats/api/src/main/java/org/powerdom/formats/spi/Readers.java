package org.powerdom.formats.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.NetworkFiles;
import org.powerdom.formats.NetworkSink;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.NetworkReader.Match;

/**
 * {@link NetworkFiles} over a fixed set of readers, with no need of a framework.
 *
 * <p>The reader that is surest of the content gets the file. The extension decides only between
 * readers that are equally sure.
 */
public final class Readers implements NetworkFiles {
  private static final List<String> WORKBOOK_PARTS = List.of("[Content_Types].xml", "mimetype");

  private final Map<String, NetworkReader> byFormat = new TreeMap<>();
  private final Supplier<? extends List<? extends NetworkReader>> all;

  /**
   * Takes these readers. Of two for one format the later wins, as a higher service ranking does.
   */
  public Readers(List<? extends NetworkReader> readers) {
    this(readers, () -> readers);
  }

  /**
   * Takes the readers at hand, and a costly way to get all of them. That is spared for a file whose
   * content and extension both speak for a reader at hand, since no other could be surer.
   */
  public Readers(
      List<? extends NetworkReader> readers,
      Supplier<? extends List<? extends NetworkReader>> all) {
    this.all = all;
    for (NetworkReader reader : readers) {
      byFormat.put(reader.format(), reader);
    }
  }

  @Override
  public LoadedNetwork read(Path file, ReadOptions options) throws InputException {
    return with(file.toString(), reading -> Source.of(file, options, reading), Readers::first);
  }

  @Override
  public LoadedNetwork read(InputStream stream, String name, ReadOptions options)
      throws InputException {
    return with(name, opening(stream, name, options), Readers::first);
  }

  @Override
  public void readEach(Path file, ReadOptions options, NetworkSink sink) throws InputException {
    with(file.toString(), reading -> Source.of(file, options, reading), each(sink));
  }

  @Override
  public void readEach(InputStream stream, String name, ReadOptions options, NetworkSink sink)
      throws InputException {
    with(name, opening(stream, name, options), each(sink));
  }

  @Override
  public List<String> readNames(Path file) throws InputException {
    try (InputStream stream = open(file)) {
      return NameList.read(new Source(stream, file.toString(), ReadOptions.DEFAULT));
    } catch (IOException e) {
      throw Source.unreadable(file.toString(), e);
    }
  }

  @Override
  public List<String> formats() {
    return List.copyOf(byFormat.keySet());
  }

  static InputStream open(Path file) throws IOException, InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, not a file");
    }
    return Files.newInputStream(file);
  }

  private interface Opening {
    Source open(Reading reading) throws IOException;
  }

  private interface Use<T> {
    T apply(NetworkReader reader, Source source) throws InputException;
  }

  private static Opening opening(InputStream stream, String name, ReadOptions options) {
    return reading -> new Source(stream, name, Optional.empty(), options, reading, 0);
  }

  private static LoadedNetwork first(NetworkReader reader, Source source) throws InputException {
    return source.loaded(reader.read(source), reader.format());
  }

  private static Use<NetworkSink> each(NetworkSink sink) {
    return (reader, source) -> {
      reader.readEach(source, new Sequence(source, reader.format(), sink));
      return sink;
    };
  }

  private <T> T with(String name, Opening opening, Use<T> use) throws InputException {
    try (Reading reading = new Reading()) {
      Source source = opening.open(reading);
      // An archive of one file stands for that file.
      while (source.members().size() == 1 && source.path().filter(Files::isDirectory).isEmpty()) {
        source = source.member(source.members().get(0)).orElseThrow();
      }
      if (source.empty()) {
        throw source.error(0, "the file is empty");
      }
      return use.apply(choose(source), source);
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    } catch (OutOfMemoryError e) {
      // All that the reader held is garbage by now, so the caller can go on.
      InputException refusal = new InputException(name, "the network does not fit in Java's heap");
      refusal.initCause(e);
      throw refusal;
    }
  }

  private NetworkReader choose(Source source) throws InputException {
    Optional<String> format = source.options().format();
    if (format.isPresent()) {
      return new Readers(all.get()).named(format.get(), source);
    }
    for (NetworkReader reader : byFormat.values()) {
      if (reader.extensions().contains(source.extension())
          && reader.recognize(source) == Match.CERTAIN) {
        return reader;
      }
    }
    return new Readers(all.get()).detect(source);
  }

  private NetworkReader named(String format, Source source) throws InputException {
    NetworkReader reader = byFormat.get(format.toLowerCase(Locale.ROOT));
    if (reader == null) {
      throw source.error(0, "the format " + Cells.quote(format) + " is not one of " + known());
    }
    if (source.folder() && reader.recognize(source) != Match.CERTAIN) {
      throw source.error(
          0, "this is a folder or archive that holds no " + reader.format() + " network");
    }
    return reader;
  }

  private NetworkReader detect(Source source) throws InputException {
    NetworkReader best = null;
    int bestScore = 0;
    for (NetworkReader reader : byFormat.values()) {
      Match match = reader.recognize(source);
      boolean usualExtension = reader.extensions().contains(source.extension());
      int score = (match == Match.CERTAIN ? 3 : 1) + (usualExtension ? 1 : 0);
      boolean fits = source.folder() ? match == Match.CERTAIN : match != Match.NO;
      if (fits && score > bestScore) {
        best = reader;
        bestScore = score;
      }
    }
    if (best == null && source.members().stream().anyMatch(WORKBOOK_PARTS::contains)) {
      throw source.error(0, "this is a workbook or another office document; save the sheet as CSV");
    }
    if (best == null && source.folder()) {
      throw source.error(
          0, "this is a folder or archive, and its files make no network together; name one file");
    }
    if (best == null) {
      String kind = source.binary() ? "the file holds binary data" : "the content is";
      throw source.error(0, kind + " in none of " + known());
    }
    return best;
  }

  private String known() {
    return "the formats that can be read (" + String.join(", ", byFormat.keySet()) + ")";
  }
}

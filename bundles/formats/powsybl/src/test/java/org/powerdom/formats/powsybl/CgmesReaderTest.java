package org.powerdom.formats.powsybl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Network;

/** On ENTSO-E's conformity models. The counts were taken from their XML without PowSyBl. */
class CgmesReaderTest {
  private static final String BELGIUM = "cas-1.*/MicroGrid/BaseCase/.*_(BC_BE|BD)_v2";
  private static Powsybl powsybl;

  @TempDir private Path folder;

  @BeforeAll
  static void open(@TempDir Path storage) {
    powsybl = Powsybl.unpackingInto(storage);
  }

  @AfterAll
  static void close() throws IOException {
    powsybl.close();
  }

  @ParameterizedTest
  @CsvSource({
    "cas-1.*/MicroGrid/BaseCase/.*_(BC_Assembled|BD)_v2, 11 12 2",
    "cas-1.*/MiniGrid/(BusBranch/.*BaseCase|.*Boundary).*, 13 15 7",
    "cas-1.*/MiniGrid/NodeBreaker/.*(BaseCase|Boundary).*, 13 15 7",
    "cas-1.*/SmallGrid/BusBranch/.*(BaseCase|Boundary).*, 115 176 8",
    "cas-1.*/SmallGrid/NodeBreaker/.*(HVDC|Boundary).*, 119 178 8",
    "cas-3.*/MicroGrid/BaseCase/.*Merged, 11 13 3"
  })
  void conformityModelsHaveTheirCounts(String model, String counts) throws Exception {
    unpack(model);

    LoadedNetwork loaded = read(folder);

    assertThat(counts(loaded)).isEqualTo(counts);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aZipAZipOfZipsAndOneFileOfAFolderAgree(@TempDir Path zips) throws Exception {
    unpack(BELGIUM);
    Path inner = Files.createDirectory(zips.resolve("inner"));
    for (Path file : files(folder)) {
      zip(inner.resolve(file.getFileName() + ".zip"), List.of(file));
    }
    zip(inner.resolve("boundary again.zip"), List.of(file("_EQ_BD")));

    assertThat(counts(read(zip(zips.resolve("flat"), files(folder))))).isEqualTo("7 7 1");
    assertThat(counts(read(zip(zips.resolve("deep.zip"), files(inner))))).isEqualTo("7 7 1");
    assertThat(counts(read(file("BE_SV")))).isEqualTo("7 7 1");
  }

  @Test
  void busesKeepTheirNamesAndPlaces() throws Exception {
    unpack(BELGIUM);

    Network network = read(folder).network();

    assertThat(network.label(0).orElseThrow()).startsWith("BE");
    assertThat(network.position(0).orElseThrow().y()).as("a latitude").isBetween(49.0, 54.0);
  }

  @ParameterizedTest
  @CsvSource({"BE_EQ, (EQ)", "BE_TP, (TP)", "_EQ_BD, boundary set", "_TP_BD, boundary set"})
  void aMissingFileIsNamed(String part, String named) throws Exception {
    unpack(BELGIUM);
    Files.delete(file(part));

    assertThatThrownBy(() -> read(folder)).hasMessageContainingAll(named, "is missing");
  }

  @Test
  void withoutTheSteadyStateThereIsAWarning() throws Exception {
    unpack(BELGIUM);
    Files.delete(file("BE_SSH"));

    LoadedNetwork loaded = read(folder);

    assertThat(counts(loaded)).isEqualTo("7 7 1");
    assertThat(loaded.warnings()).singleElement().asString().contains("SSH file is missing");
  }

  @Test
  void twoCasesAreNotMixed() throws Exception {
    unpack(BELGIUM);
    Files.writeString(folder.resolve("later.xml"), Files.readString(file("BE_TP")) + "<!---->");

    assertThatThrownBy(() -> read(folder)).hasMessageContaining("another version of");
  }

  @ParameterizedTest
  @CsvSource({"SYSTEM \"%s\"", "[<!ENTITY name SYSTEM \"%s\">]"})
  void aDoctypeIsRefusedUnread(String declaration) throws Exception {
    unpack(BELGIUM);
    Path outside = Files.writeString(folder.resolve("outside.txt"), "<not well-formed");
    String doctype = "<!DOCTYPE rdf:RDF " + declaration.formatted(outside.toUri()) + ">";
    String text = Files.readString(file("BE_TP")).replace("<rdf:RDF", doctype + "<rdf:RDF");
    Files.writeString(file("BE_TP"), text.replace("BE_TR_BUS", "&name;"));

    assertThatThrownBy(() -> read(folder)).hasMessageContaining("a DOCTYPE is not allowed");
  }

  @Test
  void aFileMayHoldAnyNumberOfEscapes() throws Exception {
    unpack(BELGIUM);
    String description = "<cim:IdentifiedObject.description>";
    String escapes = "&quot;P &amp; L&quot;".repeat(40_000);
    String text = Files.readString(file("BE_EQ"));
    assertThat(text).contains(description);
    Files.writeString(file("BE_EQ"), text.replaceFirst(description, description + escapes));

    assertThat(counts(read(folder))).isEqualTo("7 7 1");
  }

  @Test
  void nestingPastTheLimitIsNamed() throws Exception {
    unpack(BELGIUM);
    String text = Files.readString(file("BE_EQ"));
    Files.writeString(file("BE_EQ"), text.replace("</rdf:RDF>", "<cim:Bay>".repeat(300)));

    assertThatThrownBy(() -> read(folder)).hasMessageContaining("200 levels of nesting");
  }

  @Test
  void aFileThatIsCutOffIsNamed() throws Exception {
    unpack(BELGIUM);
    Files.writeString(file("BE_EQ"), Files.readString(file("BE_EQ")).substring(0, 9000));

    assertThatThrownBy(() -> read(folder)).hasMessageContainingAll("EQ_V2.xml, line ", "cut off");
  }

  private static LoadedNetwork read(Path path) throws InputException {
    return new Readers(List.of(new CgmesReader(powsybl))).read(path, ReadOptions.DEFAULT);
  }

  private static String counts(LoadedNetwork loaded) {
    Network network = loaded.network();
    int zero = network.zeroInjection().orElseThrow().size();
    return network.nodeCount() + " " + network.edgeCount() + " " + zero;
  }

  private void unpack(String folders) throws IOException {
    var connection = (JarURLConnection) getClass().getResource("/conformity").openConnection();
    JarFile jar = connection.getJarFile();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().matches("conformity/" + folders + "/[^/]*xml")) {
        Path name = Path.of(entry.getName()).getFileName();
        Files.copy(jar.getInputStream(entry), folder.resolve(name));
      }
    }
  }

  private Path file(String part) throws IOException {
    return files(folder).stream()
        .filter(file -> file.getFileName().toString().contains(part))
        .findFirst()
        .orElseThrow();
  }

  private static List<Path> files(Path parent) throws IOException {
    try (Stream<Path> files = Files.list(parent)) {
      return files.toList();
    }
  }

  private static Path zip(Path archive, List<Path> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Path file : files) {
        out.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
    }
    return archive;
  }
}

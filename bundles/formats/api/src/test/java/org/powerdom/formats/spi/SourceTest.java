package org.powerdom.formats.spi;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.formats.InputException;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.model.Network;

class SourceTest {
  @Test
  void aReaderSplitsNoCharacter() throws IOException {
    String text = "aé€😀\n".repeat(30_000);
    for (byte[] bytes : List.of(text.getBytes(UTF_8), text.getBytes(UTF_16))) {
      StringWriter read = new StringWriter();
      source(bytes).reader().transferTo(read);
      assertThat(read.toString()).isEqualTo(text);
      assertThat(source(bytes).bytes().readAllBytes()).isEqualTo(bytes);
    }
  }

  @Test
  void aZippedFolderHasTheFoldersMembers(@TempDir Path folder) throws IOException, InputException {
    byte[] zip = zip("x".getBytes(UTF_8), "grid/Buses.csv", "grid/lines.csv", "__MACOSX/._grid");
    try (Reading reading = new Reading()) {
      Source source =
          Source.of(Files.write(folder.resolve("a"), zip), ReadOptions.DEFAULT, reading);
      assertThat(source.members()).containsExactly("Buses.csv", "lines.csv");
      assertThat(source.member("buses.csv").map(Source::head)).contains("x");
    }
  }

  @Test
  void archivesNestOnlySoDeep() throws IOException {
    byte[] bytes = "1 2".getBytes(UTF_8);
    for (int depth = 0; depth <= Limits.ARCHIVES.most(); depth++) {
      bytes = zip(bytes, "inner");
    }
    ByteArrayInputStream nested = new ByteArrayInputStream(bytes);
    assertThatThrownBy(() -> new Readers(List.of()).read(nested, "in", ReadOptions.DEFAULT))
        .hasMessageContaining("more than 3 archives");
  }

  @Test
  void aStarNodeIsForbiddenAndTakesNoBusName() throws IOException, InputException {
    GridBuilder grid = new GridBuilder(source(new byte[0]));
    Winding first = new Winding(grid.addBus("a", true, 1), true);
    Winding second = new Winding(grid.addBus("b", true, 2), true);
    Winding off = new Winding(grid.addBus("c", true, 3), false);
    grid.threeWinding("T", List.of(first, second, off), 4);
    grid.threeWinding("dead", List.of(off, off, off), 5);
    grid.addBus("T", true, 6);

    Network network = grid.build();
    assertThat(network.names()).containsExactly("a", "b", "c", "T_star1", "T");
    assertThat(network.names(network.forbidden())).containsExactly("T_star1");
    assertThat(network.out().neighbors(3)).containsExactly(0, 1);
  }

  private static Source source(byte[] bytes) throws IOException {
    return new Source(new ByteArrayInputStream(bytes), "in", ReadOptions.DEFAULT);
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
      }
    }
    return bytes.toByteArray();
  }
}

package org.powerdom.formats.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.powerdom.formats.spi.Archives.gzip;
import static org.powerdom.formats.spi.Archives.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.formats.InputException;
import org.powerdom.formats.ReadOptions;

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
  void aGzipBombIsRefusedBeforeItIsParsed() throws IOException {
    Source source = source(gzippedBlanks(513));
    ByteArrayOutputStream parsed = new ByteArrayOutputStream();
    assertThatThrownBy(() -> source.bytes().transferTo(parsed))
        .hasMessageEndingWith(Limits.UNPACKED_BYTES.exceeded());
    assertThat(parsed.size()).isLessThan(10 << 20);
  }

  @Test
  void aFileThatOnlyLooksLikeABombIsReadWhole() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] tail = new byte[300_000];
    new Random(1).nextBytes(tail);
    file.write(gzippedBlanks(12));
    file.write(gzip(tail));
    InputStream bytes = source(file.toByteArray()).bytes();
    bytes.skipNBytes(12 << 20);
    assertThat(bytes.readAllBytes()).isEqualTo(tail);
  }

  @Test
  void aZippedFileIsHeldToItsSizeAndChecksum() {
    int checksum = 16;
    int size = 24;
    assertThatThrownBy(() -> readClaiming(size, Limits.UNPACKED_BYTES.most() + 1))
        .hasMessage("in: " + Limits.UNPACKED_BYTES.exceeded());
    assertThatThrownBy(() -> readClaiming(size, 2)).hasMessage("in: " + ZipMember.DAMAGED);
    assertThatThrownBy(() -> readClaiming(checksum, 0)).hasMessage("in: " + ZipMember.DAMAGED);
  }

  /** Reads an archive of one file, with this field of its entry in the index overwritten. */
  private static void readClaiming(int field, int value) throws IOException, InputException {
    byte[] zip = zip("1 2".getBytes(UTF_8), "a");
    int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    new Readers(List.of()).read(new ByteArrayInputStream(zip), "in", ReadOptions.DEFAULT);
  }

  private static byte[] gzippedBlanks(int mebibytes) throws IOException {
    String member = new String(gzip(" ".repeat(1 << 20).getBytes(UTF_8)), ISO_8859_1);
    return member.repeat(mebibytes).getBytes(ISO_8859_1);
  }

  private static Source source(byte[] bytes) throws IOException {
    return new Source(new ByteArrayInputStream(bytes), "in", ReadOptions.DEFAULT);
  }
}

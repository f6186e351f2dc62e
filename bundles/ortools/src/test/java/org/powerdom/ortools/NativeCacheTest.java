package org.powerdom.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path home;
  private int unpacked;

  @Test
  void unpacksOnce() throws IOException {
    Path cache = home.resolve("a/b");
    assertThat(use(cache)).isEqualTo(cache);
    assertThat(use(cache)).isEqualTo(cache);
    assertThat(unpacked).isEqualTo(1);
  }

  @Test
  void repairsWhatACleanerOrAKilledProcessLeft() throws IOException {
    Path cache = use(home.resolve("cache"));
    Files.delete(cache.resolve("library"));
    use(cache);
    Files.writeString(cache.resolve("library"), "co");
    use(cache);
    Files.writeString(cache.resolve(".index"), "");
    Path litter = Files.createFile(NativeCache.scratchName(cache, "part"));
    assertThat(use(cache)).isEqualTo(cache);
    assertThat(litter).doesNotExist();
    assertThat(unpacked).isEqualTo(4);
  }

  @Test
  void doesWithoutAFolderThatCannotBeMade() throws IOException {
    Path cache = Files.createFile(home.resolve("file")).resolve("cache");
    assertThat(use(cache)).isNotEqualTo(cache).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void doesNotTrustAFolderThatOthersCanWrite() throws IOException {
    Path cache = use(home.resolve("cache"));
    Files.writeString(cache.resolve("library"), "else");
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(use(cache)).isNotEqualTo(cache);
  }

  /** Asserts that the library is whole, and returns the folder that it stood in. */
  private Path use(Path cache) throws IOException {
    List<Path> used = new ArrayList<>();
    new NativeCache(cache, this::archive)
        .use(
            folder -> {
              assertThat(folder.resolve("library")).hasContent("code");
              used.add(folder);
            });
    assertThat(used).hasSize(1);
    return used.get(0);
  }

  private InputStream archive() throws IOException {
    unpacked++;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("platform/library"));
      zip.write("code".getBytes(UTF_8));
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}

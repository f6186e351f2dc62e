package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process that gets a signal in the middle of writing a large file over an old one. */
class KilledProcessIT {
  @TempDir Path folder;
  private Path output;

  @BeforeEach
  void writeOldOutput() throws Exception {
    output = Files.writeString(folder.resolve("grid.graphml.gz"), "old");
  }

  @Test
  void termLeavesNothingAndSaysNothing() throws Exception {
    try (Pds run = startWriting()) {
      run.signal("TERM");

      assertThat(run.exitCode()).isEqualTo(143);
      assertThat(run.err()).isEmpty();
    }
    assertThat(output).hasContent("old");
    assertThat(drafts()).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void whatKillLeavesIsSweptButNotWhileTheProcessLives() throws Exception {
    try (Pds run = startWriting()) {
      run.signal("STOP");
      Path bystander = Files.createDirectories(folder.resolve("tmp/powerdom-run-notes"));
      try (Pds other = Pds.start(folder, "generate", "grid", "2", "2", "--out", "other.txt")) {
        assertThat(other.exitCode()).as(other.err()).isZero();
      }
      assertThat(drafts()).hasSize(1);
      assertThat(runFolders()).hasSize(2);
      Files.delete(bystander);

      run.signal("KILL");
      assertThat(run.exitCode()).isEqualTo(137);
    }
    assertThat(output).hasContent("old");

    try (Pds next = Pds.start(folder, "shell")) {
      next.ask("generate grid 2 2 --out other.txt --json");
      Patience.until("only its own folder is left", () -> runFolders().size() == 1);
      assertThat(next.exitCode()).isZero();
    }
    assertThat(drafts()).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  private Pds startWriting() throws Exception {
    Pds run = Pds.start(folder, "generate", "grid", "700", "700", "--out", output.toString());
    Patience.until("it writes", () -> drafts().stream().anyMatch(draft -> draft.length() > 0));
    return run;
  }

  private List<File> drafts() {
    return Stream.of(folder.toFile().listFiles((in, name) -> name.endsWith(".part"))).toList();
  }

  private List<String> runFolders() {
    return List.of(folder.resolve("tmp").toFile().list());
  }
}

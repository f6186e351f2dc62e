package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The interactive shell, on the terminal that util-linux's "script" provides. */
@EnabledOnOs(OS.LINUX)
class TerminalIT {
  private static final String SESSION =
      "trap : INT; stty rows 24 cols 80; stty -g > before; sh \"$PDS\"; stty -g > after";

  @Test
  void itIsQuietWithNoPlaceForItsHistoryAndAfterCtrlCAndStopZeroRestoresTheTerminal(
      @TempDir Path folder) throws Exception {
    Path noFolder = Files.createFile(folder.resolve("state"));
    Map<String, String> environment =
        Map.of(
            "PDS",
            Product.HOME.resolve("bin/pds").toString(),
            "SHELL",
            "/bin/sh",
            "TERM",
            "xterm",
            "XDG_STATE_HOME",
            noFolder.toString());
    try (Pds shell = new Pds(Path.of("script"), folder, environment, "-qc", SESSION, "log")) {
      Patience.until("it prompts", () -> shell.out().contains("pds>"));
      shell.type("cat -n");
      shell.type("typed");
      Patience.until("cat reads", () -> shell.out().contains("1  typed"));
      shell.press("\u0003");
      Patience.until("it prompts again", () -> shell.out().matches("(?s).*Interrupted.*pds>.*"));
      // A read that outlived Ctrl-C would take this line.
      shell.type("stop 0");
      Patience.until("it has ended", () -> folder.resolve("after").toFile().length() > 0);

      assertThat(shell.exitCode()).isZero();
      assertThat(shell.out()).doesNotContain("WARNING", "Exception").containsOnlyOnce("pds:");
      assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    }
  }
}

package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.testing.platform.solvers.AllButOne;
import org.powerdom.testing.platform.solvers.Everywhere;

/** Jars that come and go in the plug-in folder of a running process. */
class PluginFolderIT {
  private static final String SOLVE = "solve stars.txt --json --solver ";

  @TempDir Path folder;
  private Path plugins;

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(folder.resolve("stars.txt"), Product.TWO_STARS);
    plugins = Files.createDirectory(folder.resolve("plugins"));
  }

  @Test
  void aRunningShellFollowsTheFolder() throws Exception {
    Path jar = plugins.resolve("guest.jar");
    try (Pds shell = Pds.start(folder, "shell")) {
      assertThat(solvers(shell, "name")).contains("exact").doesNotContain("guest");

      SolverJar.of(Everywhere.class, "guest", "1.0.0").writeTo(jar);
      Patience.until("it is there", () -> solvers(shell, "name").contains("guest"));
      assertThat(cost(shell, "guest")).isEqualTo(8);

      Files.writeString(jar, "no longer a jar");
      Patience.until("that is reported", () -> shell.err().contains("guest.jar was skipped"));
      assertThat(cost(shell, "guest")).isEqualTo(8);

      SolverJar.of(AllButOne.class, "guest", "7.7.7").writeTo(jar);
      Patience.until("it is replaced", () -> solvers(shell, "version").contains("7.7.7"));
      assertThat(cost(shell, "guest")).isEqualTo(7);

      Files.delete(jar);
      Patience.until("it is gone", () -> !solvers(shell, "name").contains("guest"));
      assertThat(shell.exitCode()).isZero();
    }
  }

  @Test
  void aPluginStandsInForItsShippedNamesake() throws Exception {
    Path jar = plugins.resolve("mine.jar");
    try (Pds shell = Pds.start(folder, "shell")) {
      String bundle = solvers(shell, "bundle").get(solvers(shell, "name").indexOf("exact"));

      SolverJar.of(Everywhere.class, bundle, "1.0.0").writeTo(jar);
      Patience.until("it has gone", () -> !solvers(shell, "name").contains("exact"));
      assertThat(cost(shell, "guest")).isEqualTo(8);

      Files.delete(jar);
      Patience.until("it is back", () -> solvers(shell, "name").contains("exact"));
      assertThat(cost(shell, "exact")).isEqualTo(2);
    }
  }

  @Test
  void gogoStopsStartsAndUpdatesAShippedBundle() throws Exception {
    try (Pds shell = Pds.start(folder, "shell")) {
      String id = solvers(shell, "bundleId").get(solvers(shell, "name").indexOf("exact"));

      shell.type("stop " + id);
      assertThat(solvers(shell, "name")).doesNotContain("exact");
      shell.type("start " + id);
      shell.type("update " + id);

      assertThat(cost(shell, "exact")).isEqualTo(2);
      assertThat(shell.out() + shell.err()).doesNotContain("Exception", "Unable");
    }
  }

  private static List<String> solvers(Pds shell, String key) throws Exception {
    return shell.ask("solvers --json").get("solvers").findValuesAsText(key);
  }

  private static int cost(Pds shell, String solver) throws Exception {
    return shell.ask(SOLVE + solver).get("cost").asInt();
  }
}

package org.powerdom.testing.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A minimal Karaf in a process of its own, used through its local console. It opens no port, and
 * takes artifacts only from the repository that the build has laid out.
 */
final class Karaf implements AutoCloseable {
  private static final String VERSION = System.getProperty("powerdom.test.karaf");
  private static final Path TARGET = Product.ROOT.resolve("testing/platform/target");

  private final Path console;
  private final Process process;
  private int commands;

  /** Unpacks and starts it in this folder, which is also where its commands look for files. */
  Karaf(Path home) throws IOException, InterruptedException {
    String archive = TARGET.resolve("apache-karaf-minimal-" + VERSION + ".tar.gz").toString();
    ProcessBuilder tar = new ProcessBuilder("tar", "xzf", archive, "--strip-components=1");
    assertThat(tar.directory(home.toFile()).start().waitFor()).isZero();
    cutOffFromTheNetwork(home.resolve("etc"));
    leaveOutScrDiagnostics(home.resolve("etc"));
    console = home.resolve("console.log");
    ProcessBuilder karaf = new ProcessBuilder("sh", "bin/karaf").directory(home.toFile());
    karaf.environment().keySet().removeIf(name -> name.matches("(KARAF|JAVA|EXTRA_JAVA)_.*"));
    karaf.environment().put("JAVA_HOME", System.getProperty("java.home"));
    karaf.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    karaf.environment().put("KARAF_EXEC", "exec");
    process = karaf.redirectErrorStream(true).redirectOutput(console.toFile()).start();
  }

  private static void cutOffFromTheNetwork(Path etc) throws IOException {
    Path boot = etc.resolve("org.apache.karaf.features.cfg");
    Files.write(
        boot, Files.readAllLines(boot).stream().filter(line -> !line.contains("ssh/")).toList());
    Files.writeString(
        etc.resolve("custom.properties"),
        "\nkaraf.shutdown.port=-1\nkaraf.delay.console=false\n",
        StandardOpenOption.APPEND);
    Path noSettings = Files.writeString(etc.resolve("settings.xml"), "<settings/>");
    Files.write(
        etc.resolve("org.ops4j.pax.url.mvn.cfg"),
        Stream.of(
                "offline=true",
                "repositories=",
                "useFallbackRepositories=false",
                "settings=" + noSettings,
                "localRepository=" + TARGET.resolve("repository"),
                "defaultRepositories=${karaf.home.uri}system@id=system")
            .map(setting -> "org.ops4j.pax.url.mvn." + setting)
            .toList());
  }

  /** The feature "scr" would fetch tools for inspecting SCR, which are not in the repository. */
  private static void leaveOutScrDiagnostics(Path etc) throws IOException {
    Files.writeString(
        etc.resolve("org.apache.karaf.features.xml"),
        """
        <featuresProcessing xmlns="http://karaf.apache.org/xmlns/features-processing/v1.0.0">
          <blacklistedBundles>
            <bundle>mvn:org.apache.karaf.scr/*</bundle>
            <bundle>mvn:org.apache.felix/org.apache.felix.inventory</bundle>
            <bundle>mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds</bundle>
          </blacklistedBundles>
        </featuresProcessing>
        """);
  }

  /** Types a line, and returns what the console has printed in answer. */
  String type(String line) throws Exception {
    int from = screen().length();
    String end = "end-of-" + ++commands;
    // The quotes keep an echo of the input from looking like the answer.
    process.getOutputStream().write((line + "\necho ''" + end + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    Patience.until(
        "Karaf has answered '" + line + "'",
        () -> {
          assertThat(process.isAlive()).as(screen()).isTrue();
          return screen().matches("(?s).*[^']" + end + "\\R.*");
        });
    return screen().substring(from).replace(line, "");
  }

  List<String> sockets() throws IOException {
    return socketsOf(process.toHandle());
  }

  /** The TCP and UDP sockets of a process, listening or not, as Linux lists them. */
  static List<String> socketsOf(ProcessHandle process) throws IOException {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    List<String> open = new ArrayList<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          continue;
        }
      }
    }
    assertThat(open).as("the files of the JVM itself").anyMatch(file -> file.endsWith(".jar"));
    List<String> sockets = new ArrayList<>();
    for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path table = proc.resolve("net").resolve(protocol);
      if (Files.exists(table)) {
        sockets.addAll(Files.readAllLines(table));
      }
    }
    sockets.removeIf(row -> !open.contains("socket:[" + row.strip().split("\\s+", -1)[9] + "]"));
    return sockets;
  }

  private String screen() throws IOException {
    return new String(Files.readAllBytes(console), UTF_8).replaceAll("\u001b\\[[\\d;]*m", "");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}

package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive as a user gets it: read-only, in an awkward path, behind links, in the C locale. */
class ArchiveIT {
  /** The shell makes the names, since this JVM's own locale may not allow them. */
  private static final String INSTALL =
      """
      place="a b,#%20&+$(printf '\\303\\251')"
      mkdir "$place" links && tar -xzf "$0" -C "$place" && ln -s "$place"/* installed
      ln -s ../installed/bin/pds links/first && ln -s links/first pds
      chmod -R a-w "$place"
      """;

  /** Root can write anywhere, so it runs the product as nobody. */
  private static final String AS_USER =
      """
      [ "$(id -u)" != 0 ] || exec setpriv --reuid=65534 --regid=65534 --clear-groups "$0" "$@"
      exec "$0" "$@"
      """;

  private static final String TOUR =
      """
      solve ../installed/examples/ieee14.m --json --solver ilp
      report ../installed/examples/ieee14.m --json --out plan.html
      info mini.zip --json
      """;

  @TempDir static Path root;
  private static Path installed;

  @BeforeAll
  static void install() throws Exception {
    openToAll(root);
    try (Pds sh =
        new Pds(Path.of("sh"), root, Map.of(), "-ec", INSTALL, Product.ARCHIVE.toString())) {
      assertThat(sh.exitCode()).as(sh.err()).isZero();
    }
    installed = root.resolve("installed");
  }

  @AfterAll
  static void uninstall() throws Exception {
    String remove = "chmod -R u+w a\\ b* && rm -r a\\ b* installed";
    try (Pds sh = new Pds(Path.of("sh"), root, Map.of(), "-c", remove)) {
      assertThat(sh.exitCode()).as(sh.err()).isZero();
    }
  }

  @Test
  void itHoldsWhatAUserLooksFor() throws Exception {
    for (String file :
        List.of(
            "plugins/README.md", "docs/install.md", "completion/pds.bash", "examples/ieee14.m")) {
      assertThat(installed.resolve(file)).isNotEmptyFile();
    }
    assertThat(installed.resolve("bin/pds.cmd"))
        .content()
        .contains("jvm.options", "\r\n")
        .doesNotContainPattern("[^\r]\n");
    assertThat(installed.resolve("cache")).doesNotExist();
  }

  @Test
  void aBareRuntimeWillDoEvenWithNoHomeFolder() throws Exception {
    Path runtime = root.resolve("runtime");
    Path jlink = Path.of(System.getProperty("java.home"), "bin/jlink");
    String modules = "--add-modules=java.se,jdk.unsupported";
    try (Pds link = new Pds(jlink, root, Map.of(), modules, "--output=" + runtime)) {
      assertThat(link.exitCode()).as(link.out() + link.err()).isZero();
    }

    assertQuietTour(
        newFolder(), Map.of("JAVA_HOME", runtime.toString(), "HOME", installed.toString()));
  }

  @Test
  void anotherJavaWarnsOfNothing() throws Exception {
    String java = System.getenv().getOrDefault("PDS_TEST_JAVA_HOME", "");
    assumeFalse(java.isEmpty(), "PDS_TEST_JAVA_HOME names no second Java");

    assertQuietTour(newFolder(), Map.of("JAVA_HOME", java));
  }

  @Test
  void theClassDataArchiveGoesToTheUsersCacheAndIsUsed() throws Exception {
    Path folder = newFolder();
    for (String flag : List.of("--version", "-V")) {
      Map<String, String> log = Map.of("PDS_JAVA_OPTS", "-Xlog:class+load:file=classes" + flag);
      try (Pds run = start(folder, log, flag)) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out() + run.err()).isEqualTo("powerdom " + Product.VERSION + "\n");
      }
      assertThat(Files.readString(folder.resolve("classes" + flag)))
          .contains("source: shared objects file (top)");
    }
    try (Stream<Path> cached = Files.list(folder.resolve(".cache/powerdom"))) {
      assertThat(cached).singleElement().asString().endsWith(".jsa");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.8.0_402-b06, is Java 1.8",
    "11.0.2+9, is Java 11",
    "9+181, is Java 9",
    ", not found"
  })
  void anUnfitJavaIsToldInOneLine(String version, String message) throws Exception {
    Path folder = newFolder();
    if (version != null) {
      Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
      Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2\n");
      openToAll(java);
    }
    try (Pds run = start(folder, Map.of("JAVA_HOME", folder.toString()), "--version")) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).contains(message, "Java 17 or later");
    }
  }

  private static void assertQuietTour(Path folder, Map<String, String> environment)
      throws Exception {
    PowsyblIT.zipMiniGrid(folder.resolve("mini.zip"));
    try (Pds run = start(folder, environment, "run", "-")) {
      run.type(TOUR);

      assertThat(run.exitCode()).as(run.err()).isZero();
      assertThat(run.err()).isEmpty();
      assertThat(run.out()).hasLineCount(3);
      assertThat(run.answers().get(0).get("cost").asInt()).isEqualTo(3);
      assertThat(run.answers().get(2).get("format").asText()).isEqualTo("cgmes");
    }
    assertThat(folder.resolve("plan.html")).isNotEmptyFile();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  private static Pds start(Path folder, Map<String, String> more, String... arguments)
      throws Exception {
    Map<String, String> environment = new HashMap<>();
    environment.putAll(Map.of("HOME", folder.toString(), "XDG_CACHE_HOME", "", "LC_ALL", "C"));
    environment.putAll(more);
    String[] words =
        Stream.concat(Stream.of("-c", AS_USER, "../pds"), Stream.of(arguments))
            .toArray(String[]::new);
    return new Pds(Path.of("sh"), folder, environment, words);
  }

  private static Path newFolder() throws Exception {
    Path folder = openToAll(Files.createTempDirectory(root, "user"));
    openToAll(Files.createDirectory(folder.resolve("tmp")));
    return folder;
  }

  private static Path openToAll(Path path) throws Exception {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
  }
}

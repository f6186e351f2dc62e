package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CGMES and UCTE-DEF in the real product. */
class PowsyblIT {
  @TempDir private Path folder;

  @Test
  void bothAreReadQuietlyWhateverTheUsersPowsyblSettings() throws Exception {
    Files.copy(Product.UCTE, folder.resolve("grid.uct"));
    zipMiniGrid(folder.resolve("mini.zip"));
    Files.writeString(Files.createDirectory(folder.resolve(".itools")).resolve("config.yml"), "{[");
    Files.writeString(folder.resolve("script"), "info grid.uct --json\ninfo mini.zip --json\n");

    try (Pds run = start("-Duser.home=" + folder, "run", "script")) {
      assertThat(run.exitCode()).as(run.err()).isZero();
      assertThat(run.err()).isEmpty();
      assertThat(run.out()).hasLineCount(2);
      assertThat(run.answers())
          .extracting(info -> info.get("format").asText() + " " + info.get("edges"))
          .containsExactly("ucte 6", "cgmes 15");
      assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }
  }

  @Test
  void recognizingAnotherFormatLoadsNoPowsybl() throws Exception {
    Files.writeString(folder.resolve("stars"), Product.TWO_STARS);

    try (Pds run = start("-Xlog:class+load:file=classes.log", "info", "stars")) {
      assertThat(run.exitCode()).isZero();
      assertThat(Files.readString(folder.resolve("classes.log")))
          .contains("CgmesReader", "UcteReader")
          .doesNotContain("com.powsybl", "Importers");
    }
  }

  private Pds start(String option, String... arguments) throws Exception {
    Map<String, String> environment = Map.of("PDS_JAVA_OPTS", option);
    return new Pds(Product.HOME.resolve("bin/pds"), folder, environment, arguments);
  }

  static void zipMiniGrid(Path archive) throws Exception {
    var connection = (JarURLConnection) PowsyblIT.class.getResource("/conformity").openConnection();
    JarFile models = connection.getJarFile();
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (JarEntry entry : Collections.list(models.entries())) {
        if (entry
            .getName()
            .matches("conformity/cas-1.*/MiniGrid/NodeBreaker/.*(BaseCase|Boundary).*")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          models.getInputStream(entry).transferTo(out);
        }
      }
    }
  }
}

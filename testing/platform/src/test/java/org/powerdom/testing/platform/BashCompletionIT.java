package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What "pds completion" prints, in a real bash. A line's words are cut as bash cuts them. */
class BashCompletionIT {
  private static final String PRESS_TAB =
      """
      set -u
      source pds.bash
      read -r _ _ function _ < <(complete -p pds)
      read -ra COMP_WORDS <<< "$0"
      [[ $0 != *' ' ]] || COMP_WORDS+=('')
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      "$function"
      IFS=';'
      printf %s "${COMPREPLY[*]-}"
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void printScript() throws Exception {
    try (Pds run = Pds.start(folder, "completion")) {
      assertThat(run.exitCode()).as(run.err()).isZero();
      Files.writeString(folder.resolve("pds.bash"), run.out());
    }
    Files.createFile(folder.resolve("my grid.m"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pds sol                                 | solve;solvers
          pds --v                                 | --version
          pds help ver                            | verify
          pds solve x.m --ti                      | --time-limit
          pds solve x.m --solver il               | ilp
          pds solve x.m --solver = gre            | greedy
          pds solve --rule z                      | zero-injection
          pds info --format cg                    | cgmes
          pds check x.m --survive l               | line
          pds generate --seed 3 pla               | planar
          pds generate --seed = 3 --json tri      | triangles
          'pds generate grid '                    | ''
          'pds solve x.m --threads '              | ''
          pds solve --rule all my                 | my grid.m
          pds reduce minrep m                     | my grid.m
          pds convert x.m --out m                 | my grid.m
          pds nonsense m                          | ''
          """)
  void offersWhatFits(String line, String expected) throws Exception {
    assertThat(offers(line)).isEqualTo(expected);
  }

  @Test
  void theArchiveGetsTheSameScript() {
    assertThat(Product.HOME.resolveSibling("pds.bash"))
        .hasSameTextualContentAs(folder.resolve("pds.bash"));
  }

  private static String offers(String line) throws Exception {
    try (Pds bash = new Pds(Path.of("bash"), folder, Map.of(), "-c", PRESS_TAB, line)) {
      assertThat(bash.exitCode()).isZero();
      assertThat(bash.err()).isEmpty();
      return bash.out();
    }
  }
}

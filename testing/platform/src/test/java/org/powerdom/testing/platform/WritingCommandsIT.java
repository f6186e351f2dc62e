package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generating, reducing and converting in the real product. */
class WritingCommandsIT {
  @TempDir private Path folder;

  @Test
  void resultsAndTheirFilesStandForEachOther() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        convert (generate grid 5 9) --out grid.gr.gz
        solve grid.gr.gz --json
        generate minrep --seed 3 --out m.txt
        reduce minrep m.txt --out reduced.gr
        solve reduced.gr --json
        plan = (solve reduced.gr)
        reduce minrep (generate minrep --seed 3) --lift ($plan sensors) --json
        reduce minrep m.txt --lift g_w --json
        """);
    try (Pds run = Pds.start(folder, "run", "script")) {
      assertThat(run.exitCode()).as(run.err()).isOne();
      List<JsonNode> answers = run.answers();
      assertThat(answers.get(0).get("cost").asInt()).isEqualTo(2);
      assertThat(answers.get(2).get("solution")).hasSize(answers.get(1).get("cost").asInt() - 1);
      assertThat(answers.get(3).get("valid").asBoolean()).isFalse();
      assertThat(run.err()).contains("reduced.gr does not hold the names");
    }
  }

  @Test
  void aRefusedOutputLeavesTheFolderAsItWas() throws Exception {
    Path input = Files.writeString(folder.resolve("in.txt"), "b a\n");
    Files.createSymbolicLink(folder.resolve("soft.txt"), input);
    Files.createLink(folder.resolve("hard.txt"), input);
    try (Pds shell = Pds.start(folder, "shell")) {
      shell.type("convert in.txt --out soft.txt");
      shell.type("convert (load in.txt) --out hard.txt");
      shell.type("convert missing.txt --out nowhere/out.gr");
      shell.type("convert missing.txt --out out.png");
      shell.ask("info in.txt --json");
      assertThat(shell.err())
          .contains("soft.txt: it is an input", "hard.txt: it is an input")
          .contains("its folder does not exist", "Cannot tell what format");
    }
    assertThat(input).hasContent("b a\n");
    assertThat(folder).isDirectoryNotContaining("glob:**.{part,png}");
  }
}

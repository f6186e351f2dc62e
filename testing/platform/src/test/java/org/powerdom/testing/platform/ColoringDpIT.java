package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.testing.fixtures.SharedData;

/** The dynamic program on the IEEE grids of 14 to 300 buses, through the launcher. */
class ColoringDpIT {
  @Test
  void reachesEachKnownOptimumAndShowsItsColoring(@TempDir Path folder) throws Exception {
    List<Map<String, String>> rows =
        SharedData.table("grids/EXPECTED.tsv").stream()
            .filter(row -> row.get("file").matches(".*_(ieee|epri)\\.m"))
            .filter(row -> row.get("survive").equals("-") && !row.get("rule").equals("kirchhoff"))
            .toList();
    Files.write(folder.resolve("dp.gogo"), rows.stream().map(ColoringDpIT::command).toList());

    try (Pds run = Pds.start(folder, "run", "dp.gogo")) {
      assertThat(run.exitCode()).as(run.err()).isZero();
      List<JsonNode> answers = run.answers();
      assertThat(answers.stream().map(answer -> answer.get("cost").asText()))
          .isNotEmpty()
          .isEqualTo(rows.stream().map(row -> row.get("optimum")).toList());
      for (JsonNode answer : answers) {
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        assertThat(answer.get("red"))
            .hasSize(answer.get("nodes").asInt() - answer.get("cost").asInt());
      }
    }
  }

  private static String command(Map<String, String> row) {
    return "solve '%s' --solver coloring-dp --rule %s --json"
        .formatted(SharedData.path("grids/" + row.get("file")), row.get("rule"));
  }
}

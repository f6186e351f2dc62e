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

/** The whole product on the public grids whose optima are quick to prove. */
class EasyGridsIT {
  @Test
  void eachIsProvedAtItsKnownOptimum(@TempDir Path folder) throws Exception {
    List<Map<String, String>> rows =
        SharedData.table("grids/EXPECTED.tsv").stream()
            .filter(row -> row.get("class").equals("easy"))
            .toList();
    Files.write(folder.resolve("all.gogo"), rows.stream().map(EasyGridsIT::command).toList());

    try (Pds run = Pds.start(folder, "run", "all.gogo")) {
      assertThat(run.exitCode()).as(run.err()).isZero();
      List<JsonNode> answers = run.answers();
      assertThat(answers).isNotEmpty().hasSameSizeAs(rows);
      for (int i = 0; i < rows.size(); i++) {
        JsonNode answer = answers.get(i);
        int optimum = Integer.parseInt(rows.get(i).get("optimum"));
        assertThat(
                List.of(
                    answer.get("status").asText(),
                    answer.get("sensors").size(),
                    answer.get("lowerBound").asInt()))
            .as(command(rows.get(i)))
            .isEqualTo(List.of("optimal", optimum, optimum));
      }
    }
  }

  private static String command(Map<String, String> row) {
    return "solve '%s' --rule %s %s --time-limit 120 --json"
        .formatted(
            SharedData.path("grids/" + row.get("file")),
            row.get("rule"),
            row.get("survive").equals("-") ? "" : "--survive " + row.get("survive"));
  }
}

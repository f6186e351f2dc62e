package org.powerdom.testing.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The solvers that are built on strong regions, in the whole product. */
class RegionSolversIT {
  @Test
  void eachShowsItsRegionsAndFactor(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("forks.txt"), "a x\nb x\nx y\ny c\ny d\n");
    Files.write(
        folder.resolve("all.gogo"),
        List.of(
            "solve forks.txt --solver strong-regions --json",
            "solve forks.txt --solver planar --json",
            "solve forks.txt --solver tree --json"));

    try (Pds run = Pds.start(folder, "run", "all.gogo")) {
      assertThat(run.exitCode()).as(run.err()).isZero();
      List<JsonNode> answers = run.answers();
      assertThat(answers).hasSize(3);
      for (JsonNode answer : answers.subList(0, 2)) {
        assertThat(answer.get("factor").asInt()).isEqualTo(2);
        assertThat(answer.get("disjointRegions")).isEqualTo(answer.get("lowerBound"));
      }
      assertThat(answers.get(2).get("disjointRegions").asInt()).isEqualTo(2);
      assertThat(answers.get(2).get("status").asText()).isEqualTo("optimal");
    }
  }
}

package org.powerdom.generators;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.powerdom.formats.InputException;

class MinRepFileTest {
  @Test
  void whatIsWrittenReadsBack() throws Exception {
    MinRep instance = MinRep.random(3, 2, 20, 5);
    StringWriter text = new StringWriter();
    MinRepFile.write(instance, text);
    MinRep read = read(text.toString());

    assertThat(read.graph().edgeCount()).isEqualTo(20);
    assertThat(read.graph().names()).isEqualTo(instance.graph().names());
    assertThat(read.superEdges()).isEqualTo(instance.superEdges());
  }

  @Test
  void linesComeInAnyOrderWithCommentsAndRepeats() throws Exception {
    MinRep read = read("# title\r\nE y x # backwards\r\n\r\nA x\tz\r\nB y\r\nE x y");

    assertThat(read.superEdges()).singleElement().isEqualTo(List.of(new MinRep.Edge(1, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A x/B x|line 2: 'x' is in a group already",
        "A x/E x y/B z|line 2: 'y' is in no group",
        "A x y/E x y|line 2: both ends of the edge are on side A",
        "A x/B y/E x|line 3: an edge must name two nodes, not 1",
        "A/B y|line 1: a group has no nodes",
        "1 2|line 1: a line of a MinRep file starts with A, B or E, not '1'"
      })
  void aFaultNamesItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'))).hasMessage("m, " + message);
  }

  @Test
  void addedNodesNeverTakeANameOfTheSource() throws Exception {
    MinRep source = read("A g_w g2_w leaf_g_w\nB g_1_1_u1\nE g_w g_1_1_u1");

    assertThat(Reduction.fromMinRep(source).target().nodeCount()).isEqualTo(4 + 4 + 12);
    assertThat(Reduction.fromMinRepAcyclic(source).target().nodeCount()).isEqualTo(1 + 4 + 28);
    assertThat(Reduction.fromDominatingSet(source.graph()).target().nodeCount()).isEqualTo(8);
  }

  private static MinRep read(String text) throws InputException {
    return MinRepFile.read(new ByteArrayInputStream(text.getBytes(UTF_16)), "m");
  }
}

package org.powerdom.formats.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.testing.readers.ReaderContract;

class DimacsReaderTest extends ReaderContract {
  DimacsReaderTest() {
    super(new DimacsReader(), "dimacs/.*", "c a note\np edge 4 3\nn 1 5\ne 1 2\ne 2 3 7\ne 3 1\n");
  }

  @Test
  void arcsAreDirected() throws InputException {
    assertThat(edges(read("p sp 3 2\na 2 1 9\na 2 3 9\n"))).isEqualTo("2>1 2>3");
  }

  @Test
  void theHeaderIsHeldAgainstTheEdges() throws InputException {
    assertThat(read("p col 2 2\ne 1 2\n").warnings()).singleElement().asString().contains("twice");
    assertRefused("p edge 3 3\ne 1 2\n", "line 1: the header claims 3 edges but 1 follow");
    assertRefused("p edge 2 1\ne 1 3\n", "line 2: an edge names node '3'");
    assertRefused("p edge 9999999999 1\n", "which is the limit");
    assertRefused("p edge 2 2\ne 1 2\na 2 1\n", "line 3: the file mixes");
  }
}

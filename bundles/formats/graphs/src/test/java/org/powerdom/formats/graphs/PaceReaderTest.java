package org.powerdom.formats.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.ReadOptions;
import org.powerdom.testing.readers.ReaderContract;

class PaceReaderTest extends ReaderContract {
  private static final String GRAPH = "c a path\np tw 4 3\n2 1\nc half-way\n\n2\t\t3\n3 3\n";

  PaceReaderTest() {
    super(new PaceReader(), ".*\\.gr", GRAPH);
  }

  @Test
  void theHeaderGivesTheNodes() throws InputException {
    LoadedNetwork loaded = read(GRAPH);
    assertThat(loaded.network().names()).containsExactly("1", "2", "3", "4");
    assertThat(edges(loaded)).isEqualTo("1-2 2-3");
    assertThat(loaded.notes()).containsExactly("self-loops dropped: 1");
    assertThat(edges(read(GRAPH, ReadOptions.DEFAULT.withDirected(true)))).isEqualTo("2>1 2>3");
  }

  @Test
  void aCutAnywhereIsRefused() {
    for (int length = 0; length < GRAPH.length() - 1; length++) {
      assertRefused(GRAPH.substring(0, length), "in");
    }
  }

  @Test
  void faultsNameTheirLine() {
    assertRefused("p tw 2000000000 1\n1 2\n", "more than 2,000,000 nodes");
    assertRefused("p tw 2 99999999999999999999\n", "more than 8,000,000 edges");
    assertRefused("p tw -2 0\n", "line 1: '-2' in the header is no count");
    assertRefused("p tw 2 1\n0 1\n", "line 2: an edge names node '0'");
    assertRefused("p tw 2 2\n1 2\n", "line 1: the header claims 2 edges but 1 follow");
    assertRefused(GRAPH + "1 4\n", "line 8: there are more edges than the 3");
  }
}

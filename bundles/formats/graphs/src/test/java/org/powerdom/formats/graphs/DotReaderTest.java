package org.powerdom.formats.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.testing.readers.ReaderContract;

class DotReaderTest extends ReaderContract {
  DotReaderTest() {
    super(
        new DotReader(),
        "dot/.*",
        """
        /* a */ strict graph "g" { rankdir=LR; node [shape=box] // b
          a:n -- {b -1.5} -- subgraph s { "c" + "d" } [circuits=2];
          b [label=<<b>x</b>>, pos="1,2!", zero_injection=true]
        }
        """);
  }

  @Test
  void aSubgraphStandsForItsNodes() throws InputException {
    assertThat(edges(read("DiGraph{subgraph s{a {b}} c:p:n->subgraph s{d}; e,f->-1}")))
        .isEqualTo("c>a c>b c>d e>-1 f>-1");
  }

  @Test
  void defaultsEndWithTheirBraces() throws InputException {
    LoadedNetwork loaded =
        read("graph{a {node[forbidden=1] edge[circuits=2] a--b} b--c c[label=\"x\\ny\"]}");
    assertThat(edges(loaded)).isEqualTo("a-b*2 b-c");
    assertThat(loaded.network().names(loaded.network().forbidden())).containsExactly("b");
    assertThat(loaded.network().label(2)).contains("x y");
  }

  @Test
  void aSecondGraphIsWarnedOf() throws InputException {
    assertThat(read("graph{a}\ngraph{b}").warnings()).singleElement().asString().contains("line 2");
  }

  @Test
  void faultsHaveTheirLine() {
    assertRefused("graph {\na -> b }", "line 2: '->' stands where '--' should be");
    assertRefused("graph {\na -- b", "line 2: the file is cut off");
    assertRefused("graph {\n\"a\n}", "line 2: the quoted text that starts here never ends");
    assertRefused("graph { /* a *", "comment that starts here never ends");
    assertRefused("graph { a-b }", "hyphen");
    assertRefused("graph { a } b }", "'b' stands where the end");
    assertRefused("graph " + "{".repeat(9999), "levels of nesting");
  }
}

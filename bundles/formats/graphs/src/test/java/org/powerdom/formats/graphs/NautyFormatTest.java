package org.powerdom.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.NetworkSink;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.testing.readers.ReaderContract;

class NautyFormatTest extends ReaderContract {
  private static final ReadOptions ANY = ReadOptions.DEFAULT.withFormat("graph6");

  NautyFormatTest() {
    super(new Graph6Format(), ".*\\.g6", ">>graph6<<IheA@GUAo\n:Fa@x^\n&DI?AO?\nDQc\n");
  }

  @Test
  void theExamplesOfTheSpecificationAreRead() throws InputException {
    assertThat(edges(read("DQc"))).isEqualTo("0-2 0-4 1-3 3-4");
    assertThat(edges(read(":Fa@x^", ANY))).isEqualTo("0-1 0-2 1-2 5-6");
    assertThat(edges(read(":Fa@x^~~~", ANY))).isEqualTo("0-1 0-2 1-2 5-6");
    assertThat(edges(read("&DI?AO?", ANY))).isEqualTo("0>2 0>4 3>1 3>4");
    assertThat(read("DQc\nDQc\n").warnings()).singleElement().asString().contains("batch");
  }

  @Test
  void faultsNameTheirLine() {
    assertRefused(">>graph6<<DQ", "line 1: the line is too short");
    assertRefused(">>graph6<<DQcc", "line 1: the line is too long");
    assertRefused(">>graph6<<DQd", "line 1: the last character");
    assertRefused("\n>>graph6<<D1c", "line 2: '1' cannot be part");
    assertRefused("~~~~~~~~", "more than 2,000,000 nodes");
    assertRefused("Edges", "in none of the formats");
  }

  @Test
  void aStreamGoesOnAfterABadLine() throws InputException {
    List<String> seen = new ArrayList<>();
    NetworkSink sink =
        new NetworkSink() {
          @Override
          public boolean accept(int line, String code, LoadedNetwork network) {
            return seen.add(line + " " + code);
          }

          @Override
          public boolean reject(int line, InputException fault) {
            return seen.add(line + " bad");
          }
        };
    byte[] stream = ">>graph6<<DQc\nDQ\n\n>>sparse6<<:Fa@x^\n>x\nA_".getBytes(UTF_8);
    new Readers(List.of(new Graph6Format()))
        .readEach(new ByteArrayInputStream(stream), "in", ReadOptions.DEFAULT, sink);
    assertThat(seen).containsExactly("1 DQc", "2 bad", "4 :Fa@x^", "5 bad", "6 A_");
  }

  @Test
  void whatIsWrittenReadsBackWithNoLoop() throws IOException, InputException {
    Random random = new Random(1);
    for (int trial = 0; trial < 900; trial++) {
      NautyFormat format =
          List.of(new Graph6Format(), new Sparse6Format(), new Digraph6Format()).get(trial % 3);
      Network network = random(random, 1 + random.nextInt(trial < 800 ? 9 : 80), trial % 3 == 2);
      StringWriter line = new StringWriter();
      format.render(network, format.format()).body().writeTo(line);
      LoadedNetwork back = read(line.toString(), ANY);
      assertThat(back.notes()).isEmpty();
      assertThat(back.network().names()).isEqualTo(network.names());
      assertThat(edges(back))
          .isEqualTo(edges(new LoadedNetwork(network, "", List.of(), List.of())));
    }
  }

  private static Network random(Random random, int nodes, boolean directed) {
    NetworkBuilder builder = new NetworkBuilder().directed(directed);
    for (int node = 0; node < nodes; node++) {
      builder.node(Integer.toString(node));
    }
    for (int edge = random.nextInt(2 * nodes); edge > 0; edge--) {
      builder.edge(random.nextInt(nodes), random.nextInt(nodes));
    }
    return builder.build();
  }
}

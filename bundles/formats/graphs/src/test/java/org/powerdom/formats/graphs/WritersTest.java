package org.powerdom.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;

class WritersTest {
  private static final List<NetworkWriter> WRITERS =
      List.of(
          new GraphmlWriter(),
          new PaceWriter(),
          new EdgeListWriter(),
          new GmlWriter(),
          new DotWriter(),
          new DimacsWriter(),
          new MatrixMarketWriter());
  private static final List<String> NUMBERED = List.of("pace", "dimacs", "matrix-market");
  private static final List<String> NAMES =
      List.of("1 2 007 c p u v from Zürich it's 東京 a,b #1".split(" "));
  private static final List<String> ONLY_IN_EDGES =
      List.of("North Yard", "a;b", "<&>", "say \"hi\"", "(1, 2)", "St.");

  @Test
  void everyFormatReadsBackTheSameEdgesInTheSameNodeOrder() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Network network = awkward(random);
      for (NetworkWriter writer : WRITERS) {
        for (String extension : writer.extensions()) {
          Network read = roundTrip(writer, extension, network);
          assertThat(read.nodeCount()).isEqualTo(network.nodeCount());
          for (int node = 0; node < network.nodeCount(); node++) {
            assertThat(read.out().neighbors(node)).isEqualTo(network.out().neighbors(node));
            assertThat(read.name(node))
                .isEqualTo(
                    NUMBERED.contains(writer.format()) ? "" + (node + 1) : network.name(node));
          }
        }
      }
    }
  }

  @Test
  void graphmlKeepsWhatTheOthersSayThatTheyLose() throws Exception {
    NetworkBuilder builder = new NetworkBuilder().directed(true).edge("a", "b").edge("b", "c");
    Network network = builder.circuits(1, 0, 3).zeroInjection(1, true).forbid(2).build();
    Network read = roundTrip(new GraphmlWriter(), "graphml", network);

    assertThat(read.zeroInjection()).isEqualTo(network.zeroInjection());
    assertThat(read.forbidden()).isEqualTo(network.forbidden());
    assertThat(List.of(read.circuits(0, 1), read.circuits(1, 0))).containsExactly(1, 3);
    assertThat(new GraphmlWriter().render(network, "graphml").losses()).isEmpty();
    assertThat(new EdgeListWriter().render(network, "txt").losses()).hasSize(4);
    assertThat(new PaceWriter().render(network, "gr").losses()).hasSize(5);
  }

  @Test
  void graphmlGmlAndDotKeepEverything() throws Exception {
    NetworkBuilder builder = new NetworkBuilder().edge("node", "12.0").edge("12.0", "a\\b &lt;");
    builder.circuits(1, 0, 3).zeroInjection(1, true).forbid(2);
    Network network = builder.label(0, "Köln <&> \"Süd\"\\n").position(1, -1.5, 2e-7).build();
    for (NetworkWriter writer : List.of(new GraphmlWriter(), new GmlWriter(), new DotWriter())) {
      Network read = roundTrip(writer, writer.format(), network);

      assertThat(read.names()).isEqualTo(network.names());
      assertThat(read.zeroInjection()).isEqualTo(network.zeroInjection());
      assertThat(read.forbidden()).isEqualTo(network.forbidden());
      assertThat(read.circuits(0, 1)).isEqualTo(network.circuits(0, 1));
      assertThat(read.label(0)).isEqualTo(network.label(0));
      assertThat(read.position(1)).isEqualTo(network.position(1));
      assertThat(read.label(1)).isEmpty();
      assertThat(read.position(0)).isEmpty();
    }
  }

  @Test
  void aNameThatWouldChangeIsRefused() {
    Network decimal = new NetworkBuilder().edge("12.0", "12").build();
    Network likeMarkup = new NetworkBuilder().edge("<&>", "<&>").build();
    Network noCharacter = new NetworkBuilder().edge("a", "\uFFFF").build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new EdgeListWriter().render(decimal, "txt"))
        .withMessageContaining("'12.0'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new EdgeListWriter().render(likeMarkup, "txt"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GraphmlWriter().render(noCharacter, "graphml"));
  }

  private static Network awkward(Random random) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    int nodes = 1 + random.nextInt(names.size());
    NetworkBuilder builder = new NetworkBuilder().directed(random.nextBoolean());
    names.subList(0, nodes).forEach(builder::node);
    for (int edges = random.nextInt(2 * nodes); edges > 0; edges--) {
      builder.edge(random.nextInt(nodes), random.nextInt(nodes));
    }
    ONLY_IN_EDGES.stream()
        .filter(name -> random.nextInt(4) == 0)
        .forEach(name -> builder.edge(random.nextInt(nodes), builder.node(name)));
    return builder.build();
  }

  private static Network roundTrip(NetworkWriter writer, String extension, Network network)
      throws Exception {
    StringWriter text = new StringWriter();
    writer.render(network, extension).body().writeTo(text);
    boolean sayDirected =
        network.directed() && List.of("pace", "edge-list").contains(writer.format());
    return new Readers(
            List.of(
                new GraphmlReader(),
                new PaceReader(),
                new EdgeListReader(),
                new GmlReader(),
                new DotReader(),
                new DimacsReader(),
                new MatrixMarketReader()))
        .read(
            new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
            "file." + extension,
            ReadOptions.DEFAULT.withDirected(sayDirected))
        .network();
  }
}

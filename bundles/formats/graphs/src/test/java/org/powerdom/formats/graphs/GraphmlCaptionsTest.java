package org.powerdom.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.Position;

class GraphmlCaptionsTest {
  @Test
  void labelsAndPositionsReadBack() throws IOException, InputException {
    NetworkBuilder builder = new NetworkBuilder().edge("1", "2");
    Network network = builder.label(0, " A&B \t <Süd> ").position(0, -7.25, 1e-9).build();
    StringWriter xml = new StringWriter();
    new GraphmlWriter().render(network, "graphml").body().writeTo(xml);

    byte[] bytes = xml.toString().getBytes(UTF_8);
    Network back =
        new Readers(List.of(new GraphmlReader()))
            .read(new ByteArrayInputStream(bytes), "in", ReadOptions.DEFAULT)
            .network();
    assertThat(back.label(0)).contains("A&B <Süd>");
    assertThat(back.position(0)).contains(new Position(-7.25, 1e-9));
    assertThat(back.label(1)).isEmpty();
    assertThat(back.position(1)).isEmpty();
  }
}

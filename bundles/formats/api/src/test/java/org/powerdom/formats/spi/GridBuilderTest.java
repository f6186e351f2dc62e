package org.powerdom.formats.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.model.Network;

class GridBuilderTest {
  @Test
  void aStarNodeIsForbiddenAndTakesNoBusName() throws IOException, InputException {
    GridBuilder grid =
        new GridBuilder(new Source(InputStream.nullInputStream(), "in", ReadOptions.DEFAULT));
    Winding first = new Winding(grid.addBus("a", true, 1), true);
    Winding second = new Winding(grid.addBus("b", true, 2), true);
    Winding off = new Winding(grid.addBus("c", true, 3), false);
    grid.threeWinding("T", List.of(first, second, off), 4);
    grid.threeWinding("dead", List.of(off, off, off), 5);
    grid.addBus("T", true, 6);

    Network network = grid.build();
    assertThat(network.names()).containsExactly("a", "b", "c", "T_star1", "T");
    assertThat(network.names(network.forbidden())).containsExactly("T_star1");
    assertThat(network.out().neighbors(3)).containsExactly(0, 1);
  }
}

package org.powerdom.formats.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.model.Position;
import org.powerdom.testing.readers.ReaderContract;

class PandapowerReaderTest extends ReaderContract {
  private static final String NET =
      """
      {"_class": "pandapowerNet", "_object": {
      "bus": {"columns": ["name", "in_service", "geo"], "index": [0, 1, 2, 3, 4, 5],
        "data": [["Mill", true, {"type": "Point", "coordinates": [7.5, 48]}], [null, true, null],
          [2, true, null], ["", true, null], ["", true, null], ["", false, null]]},
      "bus_geodata": {"x": {"1": 1, "9": 0}, "y": {"1": 2, "9": 0}},
      "line": {"from_bus": {"0": 0, "1": 1, "2": 0}, "to_bus": {"0": 1.0, "1": 2, "2": 5},
        "parallel": {"0": 2, "1": 1, "2": 1}},
      "tcsc": {"_object": "{\\"from_bus\\": {\\"0\\": 2}, \\"to_bus\\": {\\"0\\": 3}}"},
      "trafo3w": {"name": {"7": "T"}, "hv_bus": {"7": 0}, "mv_bus": {"7": 2}, "lv_bus": {"7": 1}},
      "switch": {"columns": ["bus", "element", "et", "closed"], "index": [0, 1, 2],
        "data": [[4, 3, "b", true], [1, 1, "l", false], [1, 7, "t3", false]]},
      "load": {"bus": {"0": 1, "1": 4}, "p_mw": {"0": 0.0, "1": 0}, "q_mvar": {"0": 0, "1": 2}},
      "motor": {"bus": {"0": 0, "1": 2}, "in_service": {"0": true, "1": false}},
      "svc": {"bus": {"0": 2}}, "f_hz": NaN
      }}
      """;

  PandapowerReaderTest() {
    super(new PandapowerReader(), "pandapower/.*", NET);
  }

  @Test
  void switchesOfEachKindShapeTheNetwork() throws InputException {
    LoadedNetwork loaded = read(NET);
    assertThat(edges(loaded)).isEqualTo("0-1*2 0-T 2-3 2-T");
    assertThat(zeroInjectionNames(loaded)).containsExactly("1", "2", "T");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void namesAndPositionsAreKept() throws InputException {
    LoadedNetwork loaded = read(NET);
    assertThat(loaded.network().label(0)).contains("Mill");
    assertThat(loaded.network().position(0)).contains(new Position(7.5, 48));
    assertThat(loaded.network().position(1)).contains(new Position(1, 2));
  }

  @Test
  void anUnknownElementTypeIsWarnedOf() throws InputException {
    assertThat(read(NET.replace("svc", "flywheel")).warnings())
        .containsExactly("in, line 14: the element type 'flywheel' is not known, and is left out");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(NET.replace("[4, 3,", "[4, 8,"), "line 10: switch 0 names bus 8");
    assertRefused(NET.replace("\"t3\"", "\"x\""), "switch 2 has 'x' for et");
    assertRefused(NET.replace("[0, 1, 2],", "[0, 1, 1],"), "the index 1 is used twice");
    assertRefused(NET.replace("NaN", "[".repeat(300)), "levels of nesting");
    assertRefused(NET.replace("\"9\": 0}}", "\"8\": 0}}"), "the column y has other rows");
    assertRefused(NET + NET, "more JSON follows");
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int end = NET.indexOf('\n'); end < NET.length() - 1; end++) {
      assertRefused(NET.substring(0, end), "the JSON is ");
    }
  }
}

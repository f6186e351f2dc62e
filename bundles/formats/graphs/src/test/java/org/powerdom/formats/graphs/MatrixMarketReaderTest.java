package org.powerdom.formats.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.testing.readers.ReaderContract;

class MatrixMarketReaderTest extends ReaderContract {
  private static final String BANNER = "%%MatrixMarket matrix ";

  MatrixMarketReaderTest() {
    super(
        new MatrixMarketReader(),
        "matrix-market/.*",
        BANNER + "coordinate real general\n% a\n3 3 3\n1 2 1.5\n2 3 -1D2\n3 3 4\n");
  }

  @Test
  void arraysGoDownTheColumns() throws InputException {
    assertThat(edges(read(BANNER + "array real general\n2 2\n0\n5\n0\n0\n"))).isEqualTo("2>1");
    assertThat(edges(read(BANNER + "array integer symmetric\n3 3\n1\n0\n1\n1\n1\n0\n")))
        .isEqualTo("1-3 2-3");
    assertThat(edges(read(BANNER + "array real skew-symmetric\n3 3\n1\n0\n1\n")))
        .isEqualTo("1-2 2-3");
    assertThat(edges(read(BANNER + "array complex hermitian\n2 2\n1 0\n0 2\n1 0\n")))
        .isEqualTo("1-2");
  }

  @Test
  void aStoredZeroIsNoEdge() throws InputException {
    LoadedNetwork loaded = read(BANNER + "coordinate real symmetric\n3 3 2\n2 1 0.0\n3 1 1\n");
    assertThat(edges(loaded)).isEqualTo("1-3");
    assertThat(loaded.warnings()).singleElement().asString().contains("line 3");
  }

  @Test
  void faultsAreNamed() {
    String pattern = BANNER + "coordinate pattern general\n";
    assertRefused(pattern + "2 3 0\n", "line 2: the matrix is not square");
    assertRefused(pattern + "2 2 2\n1 2\n", "cut off");
    assertRefused(pattern + "2 2 1\n1 2\n2 1\n", "line 4: there are more entries");
    assertRefused(BANNER + "coordinate real upper\n", "line 1: the banner has 'upper'");
  }
}

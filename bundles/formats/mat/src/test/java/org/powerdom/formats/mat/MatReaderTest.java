package org.powerdom.formats.mat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Network;
import org.powerdom.testing.fixtures.SharedData;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatReaderTest {
  private final Readers files = new Readers(List.of(new MatReader()));

  @Test
  void samplesHaveTheirListedCounts() throws InputException {
    List<Map<String, String>> rows =
        SharedData.table("samples/EXPECTED.tsv").stream()
            .filter(row -> row.get("file").endsWith(".mat"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      Network network =
          files.read(SharedData.path("samples/" + row.get("file")), ReadOptions.DEFAULT).network();
      int zero = network.zeroInjection().orElseThrow().size();
      assertThat(List.of("" + network.nodeCount(), "" + network.edgeCount(), "" + zero))
          .containsExactly(row.get("nodes"), row.get("edges"), row.get("zero_injection"));
    }
  }

  @Test
  void theStructMayHaveAnyNameAndDepth() throws Exception {
    Network network = read(saved(Mat5.newStruct().set("winter", grid()), Deflater.BEST_SPEED));
    assertThat(network.edgeCount()).isOne();
    assertThat(network.label(1)).contains("South");
  }

  @Test
  void whatIsNoCaseIsRefusedWithItsCause() throws IOException {
    assertRefused(saved(Mat5.newScalar(1), 0), "no struct");
    assertRefused(saved(grid().set("gen", table(2, 1, 1)), 0), "at least 8 columns");
    assertRefused("MATLAB 7.3 MAT-file".getBytes(US_ASCII), "'-v7'");
  }

  @Test
  void deepNestingAndHugeClaimsAreRefused() throws IOException {
    Array deep = grid();
    for (int i = 0; i < Limits.NESTING.most(); i++) {
      deep = Mat5.newCell(1, 1).set(0, deep);
    }
    assertRefused(saved(deep, 0), "nesting");
    byte[] bytes = saved(Mat5.newCell(1, 1), 0);
    int rows = 160;
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).putInt(rows, 1_000_000_000);
    assertRefused(bytes, "256 MiB");
  }

  @Test
  void aDamagedFileGivesANetworkOrOneLineOfError() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = saved(grid(), trial % 4 == 0 ? Deflater.BEST_SPEED : 0);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        int length = trial % 10 == 0 ? random.nextInt(bytes.length) : bytes.length;
        assertThat(read(Arrays.copyOf(bytes, length)).nodeCount()).isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("in").hasLineCount(1);
      }
    }
  }

  private static Struct grid() {
    return Mat5.newStruct()
        .set("bus", table(4, 1, 3, 0, 0, 2, 1, 5, 0))
        .set("gen", table(8, 1, 0, 0, 0, 0, 0, 0, 1))
        .set("branch", table(11, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 1))
        .set(
            "bus_name",
            Mat5.newCell(2, 1).set(0, Mat5.newString("North")).set(1, Mat5.newString("South")));
  }

  private static Matrix table(int width, double... values) {
    Matrix matrix = Mat5.newMatrix(values.length / width, width);
    for (int i = 0; i < values.length; i++) {
      matrix.setDouble(i / width, i % width, values[i]);
    }
    return matrix;
  }

  private static byte[] saved(Array value, int level) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    Mat5.newWriter(Sinks.wrap(buffer).nativeOrder())
        .setDeflateLevel(level)
        .writeMat(Mat5.newMatFile().addArray("study", value));
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private Network read(byte[] bytes) throws InputException {
    return files.read(new ByteArrayInputStream(bytes), "in", ReadOptions.DEFAULT).network();
  }

  private void assertRefused(byte[] bytes, String part) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(part);
  }
}

package org.powerdom.formats.pypsa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.ReadOptions;
import org.powerdom.formats.spi.Readers;
import org.powerdom.model.Position;
import org.powerdom.testing.fixtures.SharedData;
import org.powerdom.testing.readers.ReaderContract;

class PypsaReaderTest extends ReaderContract {
  private static final List<String> SHEETS =
      List.of("buses", "lines", "links", "loads", "loads-p_set", "flywheels");

  /** The sheets in that order, with a tilde between them. */
  private static final String FOLDER =
      """
      name,carrier,x,y
      a,AC,7.5,48
      b,,0,0
      c,low voltage,,
      d,AC,,
      e,AC,,
      p,DC,,
      q,DC,,
      h,heat,,
      ~name,bus0,bus1,active
      1,a,b,True
      2,b,c,True
      3,a,c,False
      4,p,q,True
      ~name,bus0,bus1,bus2,active
      k,p,h,d,True
      l,a,p,,False
      ~name,bus,p_set
      series,b,0.0
      replaced,c,2.5
      fixed,e,0.5
      ~,series,replaced
      0,0.0,0.0
      1,0.25,0.0
      """;

  PypsaReaderTest() {
    super(new PypsaReader(), "pypsa/.*", FOLDER);
  }

  @Override
  protected byte[] saved(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String[] parts = text.split("~", SHEETS.size());
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < parts.length; i++) {
        zip.putNextEntry(new ZipEntry(SHEETS.get(i) + ".csv"));
        zip.write(parts[i].getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Test
  void theAcGridIsReadHoweverTheSheetsWereSaved() throws InputException {
    String german = FOLDER.replace(',', ';').replace('.', ',').replace("False", "FALSCH");
    String titled = "Grid, winter\n\n" + german.replace("~", "~sep=;\n;;\n");
    for (String text : List.of(FOLDER, german, titled, FOLDER.replace(',', '\t'))) {
      LoadedNetwork loaded = read(text);
      assertThat(edges(loaded)).isEqualTo("a-b b-c");
      assertThat(loaded.network().nodeCount()).isEqualTo(5);
      assertThat(zeroInjectionNames(loaded)).containsExactly("a", "c");
      assertThat(loaded.network().position(0)).contains(new Position(7.5, 48));
      assertThat(loaded.network().position(1)).isEmpty();
      assertThat(loaded.warnings()).isEmpty();
    }
  }

  @Test
  void dcBusesAreNoNodes() throws InputException {
    Readers files = new Readers(List.of(new PypsaReader()));
    for (String sample : List.of("ac-dc-meshed", "ac-dc-meshed-lpf")) {
      LoadedNetwork loaded =
          files.read(SharedData.path("samples/pypsa/" + sample), ReadOptions.DEFAULT);
      assertThat(loaded.network().nodeCount()).isEqualTo(6);
    }
  }

  @Test
  void whatCannotBeFollowedIsWarnedOf() throws InputException {
    assertThat(read(FOLDER + "~name,bus\nf,a").warnings().toString()).contains("'flywheels'");
    assertThat(read(FOLDER + "2,0").warnings().toString()).contains("may be cut off");
    assertThat(read(FOLDER.replace(",series", ",Series")).warnings().toString())
        .contains("does not list 'Series'");
    assertThat(read("name\na~name,bus0,bus1").warnings().toString()).contains("no edges");
    String noSeries = FOLDER.substring(0, FOLDER.indexOf("replaced"));
    assertThat(read(noSeries).warnings().toString()).contains("no load draws power");
  }

  @Test
  void aRowOfTotalsIsNoBusUnlessALineEndsThere() throws InputException {
    String summed = FOLDER.replace("h,heat,,\n", "h,heat,,\nTotal,,7.5,48\n");
    assertThat(read(summed).network().names()).containsExactly("a", "b", "c", "d", "e");
    assertThat(read(summed).warnings())
        .containsExactly("in/buses.csv, line 10: the row is taken for totals, not a bus");
    assertThat(edges(read(summed.replace("1,a,b", "1,Total,b")))).isEqualTo("b-c b-Total");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(FOLDER.replace("2,b,c", "2,b,z"), "lines.csv, line 3: bus1 is 'z'");
    assertRefused(FOLDER.replace("2.5", "2,5"), "loads.csv, line 3: the row has 4 cells");
    assertRefused(FOLDER.replace("0.25", "high"), "line 3: the power 'high' is not a number");
    assertRefused(FOLDER.replace("False", "maybe"), "active is 'maybe'");
    assertRefused(FOLDER.replace("heat", "\"heat"), "line 9: a quoted cell is not closed");
  }
}

package org.powerdom.formats.sheets;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.formats.Site;

class SiteSheetTest {
  private final List<String> warnings = new ArrayList<>();
  private final Path file;

  SiteSheetTest(@TempDir Path folder) {
    file = folder.resolve("sites.csv");
  }

  @Test
  void aTitleAndLetterCaseAndEmptyCellsChangeNothing() throws Exception {
    List<Site> sites =
        read("Sites\n\nBUS;Cost (k€);Status\n12.0;;Installed\n;;\n3;2,5;\n4;;FORBIDDEN\n");
    assertThat(sites).extracting(Site::line).containsExactly(4, 6, 7);
    assertThat(sites)
        .extracting(Site::status)
        .containsExactly(Site.Status.INSTALLED, Site.Status.OPEN, Site.Status.FORBIDDEN);
    assertThat(sites.get(0).readings()).containsExactly("12");
    assertThat(sites.get(0).cost()).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRowOfUnitsIsNoSite() throws Exception {
    assertThat(read("bus,cost\n-,$\n4,2\n")).extracting(Site::bus).containsExactly("4");
    assertThat(read("bus,cost\n,EUR\n")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("no site");
  }

  @Test
  void separatorsAndCurrenciesAreRead() throws Exception {
    for (String cell :
        List.of(
            "1234.5",
            "1234,5",
            "$1,234.50",
            "1.234,50 €",
            "1\u202f234,500",
            "CHF 1'234.50",
            "1,2345E+03")) {
      assertThat(costs('\t', cell)).as(cell).containsExactly("1234.5");
    }
    assertThat(costs('\t', "1.234.567", "1,23,456", "0,125", ".5"))
        .containsExactly("1234567", "123456", "0.125", "0.5");
  }

  @Test
  void theColumnDecidesAnAmbiguousNumber() throws Exception {
    assertThat(costs(';', "1,234", "2.5")).containsExactly("1234", "2.5");
    assertThat(costs(',', "1,234", "1.234", "2,5")).containsExactly("1.234", "1234", "2.5");
    assertThat(warnings).isEmpty();
  }

  @Test
  void elseTheDelimiterDecidesAloud() throws Exception {
    assertThat(costs(';', "1.234")).containsExactly("1234");
    assertThat(costs(',', "1,234")).containsExactly("1234");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("is read as 1234"));
  }

  @Test
  void whatCannotBeTrustedIsRefusedWithItsRow() {
    assertThatThrownBy(() -> costs('\t', "1,234")).hasMessageContainingAll("line 2", "thousands");
    assertThatThrownBy(() -> costs(';', "1.5", "2,5", "1,234")).hasMessageContaining("line 4");
    assertThatThrownBy(() -> costs(';', "1", "-€5")).hasMessageContainingAll("line 3", "negative");
    assertThatThrownBy(() -> costs(';', "(5)")).hasMessageContaining("negative");
    assertThatThrownBy(() -> costs(';', "5k")).hasMessageContaining("no number");
    assertThatThrownBy(() -> costs(';', "$5", "€5")).hasMessageContaining("one currency");
    assertThatThrownBy(() -> read("bus,status\n1,yes\n")).hasMessageContaining("no status");
  }

  private List<String> costs(char delimiter, String... cells) throws Exception {
    StringBuilder text = new StringBuilder("bus" + delimiter + "cost\n");
    for (int row = 0; row < cells.length; row++) {
      text.append(row).append(delimiter).append('"').append(cells[row]).append("\"\n");
    }
    return read(text.toString()).stream()
        .map(site -> site.cost().orElseThrow().stripTrailingZeros().toPlainString())
        .toList();
  }

  private List<Site> read(String text) throws Exception {
    Files.writeString(file, text, UTF_16);
    return new SiteSheetReader().read(file, warnings::add);
  }
}

package org.powerdom.formats.psse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The sections of a RAW file in their order, with the revisions that have them. */
enum Section {
  BUS("bus", 30, 35),
  LOAD("load", 30, 35),
  FIXED_SHUNT("", 31, 35),
  GENERATOR("generator", 30, 35),
  BRANCH("acline", 30, 35),
  SYSTEM_SWITCHING_DEVICE("sysswd", 34, 35),
  TRANSFORMER("transformer", 30, 35),
  AREA("", 30, 35),
  TWO_TERMINAL_DC("twotermdc", 30, 35),
  VSC_DC("vscdc", 30, 35),
  EARLY_SWITCHED_SHUNT("", 30, 30),
  IMPEDANCE_CORRECTION("", 30, 35),
  MULTI_TERMINAL_DC("ntermdc", 30, 35),
  MULTI_SECTION_LINE("", 30, 35),
  ZONE("", 30, 35),
  INTER_AREA_TRANSFER("", 30, 35),
  OWNER("", 30, 35),
  FACTS("facts", 30, 35),
  SWITCHED_SHUNT("", 31, 35),
  GNE("gne", 32, 35),
  INDUCTION_MACHINE("indmach", 33, 35),
  SUBSTATION("sub", 34, 35);

  private final String table;
  private final int since;
  private final int until;

  Section(String table, int since, int until) {
    this.table = table;
    this.since = since;
    this.until = until;
  }

  static List<Section> of(int revision) {
    return Arrays.stream(values()).filter(s -> s.since <= revision && revision <= s.until).toList();
  }

  /** Its name in RAWX, or nothing if it does not shape the network. */
  String table() {
    return table;
  }

  String title() {
    return name().replace("EARLY_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
  }

  /** The fields of a record's first line, with a dot for each that is not read. */
  String fields(int revision) {
    return switch (this) {
      case BUS -> "ibus name . ide";
      case LOAD ->
          "ibus loadid stat . . pl ql ip iq yp yq"
              + (revision < 34 ? "" : " . . . dgenp dgenq dgenm");
      case GENERATOR -> "ibus machid" + " .".repeat(revision < 35 ? 12 : 13) + " stat";
      case BRANCH -> "ibus jbus ckt" + " .".repeat(revision < 34 ? 10 : 20) + " stat";
      case SYSTEM_SWITCHING_DEVICE -> "ibus jbus ckt" + " .".repeat(13) + " stat";
      case TRANSFORMER -> "ibus jbus kbus ckt . . . . . . name stat";
      case TWO_TERMINAL_DC, VSC_DC -> "name mdc";
      case MULTI_TERMINAL_DC -> "name nconv ndcbs ndcln mdc";
      case FACTS -> "name ibus jbus mode";
      case GNE -> "name . nterm";
      case INDUCTION_MACHINE -> "ibus imid stat";
      case SUBSTATION -> "isub . lati long";
      default -> ".";
    };
  }
}

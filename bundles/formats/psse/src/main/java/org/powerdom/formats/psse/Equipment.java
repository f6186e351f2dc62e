package org.powerdom.formats.psse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.powerdom.formats.InputException;
import org.powerdom.formats.psse.Device.End;
import org.powerdom.formats.psse.Device.Role;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** What the records of a case mean. RAW and RAWX give the same ones, in any order. */
final class Equipment {
  private static final int ISOLATED = 4;
  private static final List<String> DEMANDS = List.of("pl", "ql", "ip", "iq", "yp", "yq");

  private final Source source;
  private final Wiring wiring;
  private final Substations substations;
  private final Set<String> runningDcGrids = new HashSet<>();
  private final List<Device> converters = new ArrayList<>();
  private int records;
  private int seriesDevices;

  Equipment(Source source) {
    this.source = source;
    substations = new Substations(source);
    wiring = new Wiring(source, substations);
  }

  /** Takes a record of the table that has this name in RAWX. */
  void add(String table, Row row) throws InputException {
    if (++records > Limits.EDGES.most()) {
      throw source.error(row.line(), Limits.EDGES.exceeded().replace("edges", "records"));
    }
    switch (table) {
      case "bus" ->
          wiring.bus(
              row.key("ibus"), row.text("name"), row.code("ide", 1, 7) != ISOLATED, row.line());
      case "load" -> injection("a load", row, 'L', "loadid", row.inService() && draws(row));
      case "generator" -> injection("a generator", row, 'M', "machid", row.inService());
      case "indmach" -> injection("an induction machine", row, 'I', "imid", row.inService());
      case "acline" -> between(Role.BRANCH, "a branch", row, row.inService());
      // Status 2 is a switch that is stuck closed.
      case "sysswd" -> between(Role.SWITCH, "a switch", row, row.code("stat", 1, 2) != 0);
      case "transformer" -> transformer(row);
      case "twotermdc" -> {
        boolean on = row.code("mdc", 0, 2) != 0;
        dcLine(row, end(row, "ipr", 'D', on), end(row, "ipi", 'D', on));
      }
      case "vscdc" -> {
        boolean on = row.code("mdc", 1, 2) != 0;
        dcLine(
            row,
            end(row, "ibus1", 'V', on && row.code("type1", 1, 9) != 0),
            end(row, "ibus2", 'V', on && row.code("type2", 1, 9) != 0));
      }
      case "ntermdc" -> {
        if (row.code("mdc", 0, 2) != 0) {
          runningDcGrids.add(row.id("name"));
        }
      }
      case "ntermdcconv" ->
          converters.add(
              new Device(
                  Role.INJECTION, "a converter", row.line(), List.of(end(row, "ib", 'N', true))));
      case "facts" -> facts(row);
      case "gne" -> userModel(row);
      default -> substations.add(table, row);
    }
  }

  Network toNetwork() throws InputException {
    for (Device converter : converters) {
      if (runningDcGrids.contains(converter.ends().get(0).terminal().id())) {
        wiring.device(converter);
      }
    }
    source.note("series FACTS devices, which are injections and no edges", seriesDevices);
    return wiring.toNetwork();
  }

  private static boolean draws(Row load) throws InputException {
    for (String demand : DEMANDS) {
      if (load.number(demand) != 0) {
        return true;
      }
    }
    return load.number("dgenm") != 0 && (load.number("dgenp") != 0 || load.number("dgenq") != 0);
  }

  private void injection(String name, Row row, char type, String id, boolean live)
      throws InputException {
    Terminal terminal = Terminal.of(row.key("ibus"), type, row.id(id));
    device(Role.INJECTION, name, row, new End(terminal, live));
  }

  private void between(Role role, String name, Row row, boolean live) throws InputException {
    int from = row.key("ibus");
    int to = row.key("jbus");
    device(role, name, row, winding(row, from, to, 0, live), winding(row, to, from, 0, live));
  }

  private void transformer(Row row) throws InputException {
    int third = row.optionalKey("kbus");
    if (third == 0) {
      between(Role.BRANCH, "a transformer", row, row.inService());
      return;
    }
    int first = row.key("ibus");
    int second = row.key("jbus");
    int status = row.code("stat", 1, 4);
    String name = row.text("name");
    device(
        Role.STAR,
        name.isEmpty() ? "T-" + first + "-" + second + "-" + third + "-" + row.id("ckt") : name,
        row,
        winding(row, first, second, third, status != 0 && status != 4),
        winding(row, second, first, third, status != 0 && status != 2),
        winding(row, third, first, second, status != 0 && status != 3));
  }

  private void dcLine(Row row, End one, End other) {
    device(Role.DC_LINE, "a DC line", row, one, other);
  }

  /** With one bus it is a shunt. With two, a current that no edge explains leaves them. */
  private void facts(Row row) throws InputException {
    if (row.optionalKey("jbus") != 0 && row.code("mode", 1, 8) != 0) {
      End from = end(row, "ibus", 'A', true);
      device(Role.INJECTION, "a FACTS device", row, from, end(row, "jbus", 'A', true));
      seriesDevices++;
    }
  }

  private void userModel(Row row) throws InputException {
    if (row.inService()) {
      for (int i = 1; row.optionalKey("bus" + i) != 0; i++) {
        device(Role.INJECTION, "a GNE device", row, end(row, "bus" + i, 'G', true));
      }
      source.warn(
          row.line(),
          "the model of this GNE device is not in the file, so it is an injection and no edge");
    }
  }

  private void device(Role role, String name, Row row, End... ends) {
    wiring.device(new Device(role, name, row.line(), List.of(ends)));
  }

  private static End end(Row row, String field, char type, boolean live) throws InputException {
    return new End(Terminal.of(row.key(field), type, row.id("name")), live);
  }

  private static End winding(Row row, int bus, int other, int third, boolean live) {
    return new End(Terminal.ofBranch(bus, row.id("ckt"), other, third), live);
  }
}

package org.powerdom.formats.powsybl.engine;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Switch;
import com.powsybl.ucte.network.UcteElementId;
import com.powsybl.ucte.network.UcteElementStatus;
import com.powsybl.ucte.network.UcteNetwork;
import com.powsybl.ucte.network.io.UcteReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringReader;
import java.util.List;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.Source;

/** The facts of a UCTE-DEF file. */
record UcteFacts(UcteNetwork records) implements FileFacts {
  /** Parses a text that has one line more at its top than the user's file. */
  static UcteFacts parse(String text, Source source) throws InputException {
    LineNumberReader lines = new LineNumberReader(new StringReader(text));
    try {
      return new UcteFacts(new UcteReader().read(lines, ReportNode.NO_OP));
    } catch (IOException | RuntimeException e) {
      String cause = Importers.cause(e);
      throw source.error(lines.getLineNumber() - 1, "the record is not valid (" + cause + ")");
    }
  }

  @Override
  public List<String> busOrder() {
    return records.getNodes().stream().map(node -> node.getCode().toString()).toList();
  }

  @Override
  public int addBus(Bus bus, GridBuilder grid) throws InputException {
    int number = grid.addBus(bus.getId().strip(), true, 0);
    String place = bus.getProperty("geographicalName", "");
    if (!place.isEmpty()) {
      grid.label(number, place);
    }
    return number;
  }

  @Override
  public boolean isLine(Switch link) {
    UcteElementId id = UcteElementId.parseUcteElementId(link.getId()).orElseThrow();
    UcteElementStatus status = records.getLine(id).getStatus();
    return status != UcteElementStatus.BUSBAR_COUPLER_IN_OPERATION
        && status != UcteElementStatus.BUSBAR_COUPLER_OUT_OF_OPERATION;
  }

  @Override
  public boolean inService(Identifiable<?> equipment) {
    return true;
  }

  @Override
  public boolean statesPower(Load load) {
    return true;
  }
}

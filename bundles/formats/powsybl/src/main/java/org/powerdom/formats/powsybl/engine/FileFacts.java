package org.powerdom.formats.powsybl.engine;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Switch;
import java.util.List;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.GridBuilder;

/** What a file says, and PowSyBl's model of it no longer does. */
interface FileFacts {
  /** The identifiers of the buses, in the order of the file. */
  List<String> busOrder();

  /** Adds a bus with its label and position, and returns its number. */
  int addBus(Bus bus, GridBuilder grid) throws InputException;

  /** Whether this is a line, which PowSyBl made a switch for its low impedance. */
  boolean isLine(Switch link);

  /** Whether this equipment is in service, if it is connected. */
  boolean inService(Identifiable<?> equipment);

  /** Whether this is a true load with known power. PowSyBl files motors and sources there too. */
  boolean statesPower(Load load);
}

package org.powerdom.formats.powsybl;

import java.util.List;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** What PowSyBl does for the readers, in types that both sides of its class loader share. */
public interface Engine {
  /** The network of a complete CGMES model. */
  Network cgmes(CgmesModel model, Source source) throws InputException;

  /** The network of the lines of a UCTE-DEF file. */
  Network ucte(List<String> lines, Source source) throws InputException;
}

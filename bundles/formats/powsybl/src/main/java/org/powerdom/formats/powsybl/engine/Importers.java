package org.powerdom.formats.powsybl.engine;

import static java.util.Objects.requireNonNullElse;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Properties;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.powsybl.CgmesModel;
import org.powerdom.formats.powsybl.Engine;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** Runs PowSyBl's importers, on data in memory only. */
public final class Importers implements Engine {
  @Override
  public Network cgmes(CgmesModel model, Source source) throws InputException {
    ReadOnlyMemDataSource data = new ReadOnlyMemDataSource("model");
    int files = 0;
    for (byte[] content : model.contents()) {
      data.putData(files++ + ".xml", content);
    }
    Properties options = new Properties();
    // Buses are then the topological nodes, which have names that the user knows.
    options.setProperty(CgmesImport.IMPORT_NODE_BREAKER_AS_BUS_BREAKER, "true");
    options.setProperty(CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false");
    options.setProperty(CgmesImport.IMPORT_CONTROL_AREAS, "false");
    options.setProperty(CgmesImport.DECODE_ESCAPED_IDENTIFIERS, "false");
    try {
      var iidm = new CgmesImport().importData(data, new NetworkFactoryImpl(), options);
      for (String id : model.equipment()) {
        if (iidm.getIdentifiable(id) == null) {
          source.warn(0, "equipment " + Cells.quote(id) + " is incomplete, and is left out");
        }
      }
      return new IidmGrid(iidm, new CgmesFacts(model, iidm), source).build();
    } catch (RuntimeException e) {
      throw source.error(0, "PowSyBl cannot import the CGMES model (" + cause(e) + ")");
    }
  }

  @Override
  public Network ucte(List<String> lines, Source source) throws InputException {
    String text = "##C 2007.05.01\n" + String.join("\n", lines);
    UcteFacts facts = UcteFacts.parse(text, source);
    ReadOnlyMemDataSource data = new ReadOnlyMemDataSource("grid");
    // The importer decodes with the default charset.
    data.putData("grid.uct", text.getBytes(Charset.defaultCharset()));
    Properties options = new Properties();
    options.setProperty("ucte.import.create-areas", "false");
    try {
      var iidm = new UcteImporter().importData(data, new NetworkFactoryImpl(), options);
      return new IidmGrid(iidm, facts, source).build();
    } catch (RuntimeException e) {
      throw source.error(0, "PowSyBl cannot import the UCTE-DEF grid (" + cause(e) + ")");
    }
  }

  /** The first line of the innermost message, unless that speaks of code and not of the file. */
  static String cause(Throwable failure) {
    Throwable inner = failure.getCause();
    if (inner != null) {
      return cause(inner);
    }
    String message = requireNonNullElse(failure.getMessage(), "").lines().findFirst().orElse("");
    boolean ofCode =
        failure instanceof NumberFormatException
            || failure instanceof NullPointerException
            || failure instanceof IndexOutOfBoundsException
            || message.contains("com.powsybl");
    return ofCode || message.isEmpty() ? "a value is missing, malformed or misplaced" : message;
  }
}

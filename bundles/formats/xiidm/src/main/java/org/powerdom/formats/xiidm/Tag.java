package org.powerdom.formats.xiidm;

import javax.xml.stream.XMLStreamReader;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.xiidm.Terminal.AtBus;
import org.powerdom.formats.xiidm.Terminal.AtNode;

/** The start tag at which the XML reader stands. */
record Tag(Source source, XMLStreamReader xml) {
  String kind() {
    return xml.getLocalName();
  }

  int line() {
    return Math.max(0, xml.getLocation().getLineNumber());
  }

  /** The attribute, or empty if there is none. */
  String text(String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? "" : value;
  }

  boolean has(String attribute) {
    return !text(attribute).isBlank();
  }

  String required(String attribute) throws InputException {
    if (!has(attribute)) {
      throw error("has no " + attribute);
    }
    return text(attribute);
  }

  /** The attribute as a number, or NaN. */
  double number(String attribute) {
    return Cells.number(text(attribute).strip());
  }

  boolean open() throws InputException {
    return switch (required("open").strip()) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("has " + Cells.quote(text("open")) + " for open");
    };
  }

  AtNode node(String level, String side) throws InputException {
    String text = required("node" + side);
    double node = number("node" + side);
    if (node < 0 || node != (int) node) {
      throw error("has " + Cells.quote(text) + " for node" + side);
    }
    return new AtNode(level, (int) node);
  }

  boolean attached(String side) {
    return has("node" + side) || has("bus" + side) || has("connectableBus" + side);
  }

  /** The terminal of a side: "1" to "3", or empty for equipment that has only one. */
  Terminal terminal(String enclosingLevel, String side) throws InputException {
    if (!attached(side)) {
      throw error("has neither bus" + side + " nor node" + side);
    }
    if (has("node" + side)) {
      return node(
          enclosingLevel.isEmpty() ? required("voltageLevelId" + side) : enclosingLevel, side);
    }
    boolean connected = has("bus" + side);
    return new AtBus(text((connected ? "bus" : "connectableBus") + side), connected);
  }

  private InputException error(String cause) {
    return source.error(line(), (kind() + " " + text("id")).strip() + " " + cause);
  }
}

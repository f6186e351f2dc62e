package org.powerdom.formats.xiidm;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.xiidm.Equipment.Role;
import org.powerdom.formats.xiidm.Terminal.AtBus;
import org.powerdom.formats.xml.XmlParsers;

/** Streams the XML, and collects buses, switches and equipment. No DTD or entity is read. */
final class XiidmParser {
  /** The elements whose children are equipment. The children of any other are its details. */
  private static final Set<String> CONTAINERS =
      Set.of("network", "substation", "voltageLevel", "busBreakerTopology", "nodeBreakerTopology");

  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "alias",
          "property",
          "area",
          "extension",
          "voltageAngleLimit",
          "overloadManagementSystem",
          "dcNode",
          "dcGround");

  private final Source source;
  private final Buses buses;
  private final Inventory inventory;
  private final DcGrid dc = new DcGrid();
  private final Deque<Parent> parents = new ArrayDeque<>();
  private final Set<String> unknown = new HashSet<>();

  private XiidmParser(Source source) {
    this.source = source;
    this.buses = new Buses(source);
    this.inventory = new Inventory(source, buses);
  }

  static Inventory parse(Source source) throws InputException {
    try {
      return new XiidmParser(source).read(XmlParsers.stax().createXMLStreamReader(source.reader()));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw source.failure(failure);
      }
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      String detail = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw source.error(line, "the XML is cut off or malformed (" + detail.strip() + ")");
    } catch (MissingResourceException e) {
      // The JDK has no text for its own error about a control character in a DTD.
      throw source.error(0, "the XML has a malformed DOCTYPE");
    }
  }

  private Inventory read(XMLStreamReader xml) throws XMLStreamException, InputException {
    Tag tag = new Tag(source, xml);
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        start(tag);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        parents.pop();
      }
    }
    dc.addTo(inventory, source);
    return inventory;
  }

  private void start(Tag tag) throws InputException {
    if (parents.size() == Limits.NESTING.most()) {
      throw source.error(tag.line(), Limits.NESTING.exceeded());
    }
    String kind = tag.kind();
    if (parents.isEmpty() && !kind.equals("network")) {
      throw source.error(tag.line(), "the root is " + Cells.quote(kind) + ", not 'network'");
    }
    Parent parent = parents.isEmpty() ? new Parent("", true, "", "") : parents.element();
    boolean container = parent.container() && CONTAINERS.contains(kind);
    if (parent.container() && !container) {
      element(tag, parent);
    } else if (kind.equals("coordinate") && parent.kind().equals("substationPosition")) {
      buses.locate(parent.substation(), tag.number("longitude"), tag.number("latitude"));
    }
    enter(tag, parent, container);
  }

  private void enter(Tag tag, Parent parent, boolean container) throws InputException {
    String kind = tag.kind();
    // An extension has the id of what it extends.
    boolean site = kind.equals("substation") || kind.equals("extension");
    String level = container && kind.equals("voltageLevel") ? tag.required("id") : parent.level();
    parents.push(new Parent(kind, container, site ? tag.text("id") : parent.substation(), level));
    if (container && kind.equals("nodeBreakerTopology")) {
      buses.level(level, parent.substation());
    }
  }

  private void element(Tag tag, Parent parent) throws InputException {
    String level = parent.level();
    boolean nodeBreaker = parent.kind().equals("nodeBreakerTopology");
    switch (tag.kind()) {
      case "bus" -> {
        // In a node-breaker level this only holds the result of a power flow.
        if (!nodeBreaker) {
          buses.list(tag, null, parent.substation());
          fictitiousLoad(tag, new AtBus(tag.required("id"), true));
        }
      }
      case "inj" -> fictitiousLoad(tag, tag.node(level, ""));
      case "busbarSection" -> buses.list(tag, tag.node(level, ""), parent.substation());
      case "internalConnection" -> buses.join(tag.node(level, "1"), tag.node(level, "2"));
      case "switch" -> {
        if (nodeBreaker && !tag.open()) {
          buses.join(tag.node(level, "1"), tag.node(level, "2"));
        } else if (!tag.open()) {
          add(tag, Role.SWITCH, level, "1", "2");
        }
      }
      case "line", "twoWindingsTransformer" -> add(tag, Role.BRANCH, level, "1", "2");
      case "threeWindingsTransformer" -> add(tag, Role.STAR, level, "1", "2", "3");
      case "tieLine" -> tieLine(tag, level);
      case "danglingLine", "boundaryLine" -> add(tag, Role.BOUNDARY, level, "");
      case "load" -> {
        boolean idle = tag.number("p0") == 0 && tag.number("q0") == 0;
        add(tag, idle ? Role.PASSIVE : Role.INJECTION, level, "");
      }
      case "generator", "battery" -> add(tag, Role.INJECTION, level, "");
      case "vscConverterStation", "lccConverterStation" -> add(tag, Role.STATION, level, "");
      case "hvdcLine" -> pair(tag, "converterStation");
      case "voltageSourceConverter", "lineCommutatedConverter" -> dc.converter(tag, level);
      case "dcLine", "dcSwitch" -> dc.connect(tag);
      case "shunt", "shuntCompensator", "staticVarCompensator", "ground" ->
          add(tag, Role.PASSIVE, level, "");
      default -> {
        if (!WITHOUT_EFFECT.contains(tag.kind()) && unknown.add(tag.kind())) {
          source.warn(
              tag.line(),
              "the element type " + Cells.quote(tag.kind()) + " is not known, and is left out");
        }
      }
    }
  }

  /** Before version 1.10 a tie line has terminals of its own; since then it names two halves. */
  private void tieLine(Tag tag, String level) throws InputException {
    if (tag.has("danglingLineId1")) {
      pair(tag, "danglingLineId");
    } else if (tag.has("boundaryLineId1")) {
      pair(tag, "boundaryLineId");
    } else {
      add(tag, Role.BRANCH, level, "1", "2");
    }
  }

  private void pair(Tag tag, String attribute) throws InputException {
    inventory.pair(tag.required(attribute + "1"), tag.required(attribute + "2"), tag.line());
  }

  private void fictitiousLoad(Tag tag, Terminal at) throws InputException {
    if (Math.abs(tag.number("fictitiousP0")) > 0 || Math.abs(tag.number("fictitiousQ0")) > 0) {
      inventory.add(new Equipment(Role.INJECTION, tag.text("id"), List.of(at), tag.line()));
    }
  }

  private void add(Tag tag, Role role, String level, String... sides) throws InputException {
    List<Terminal> terminals = new ArrayList<>(sides.length);
    for (String side : sides) {
      terminals.add(tag.terminal(level, side));
    }
    inventory.add(new Equipment(role, tag.required("id"), terminals, tag.line()));
  }

  /** An open element, with the ids of the substation and voltage level around it, or empty. */
  private record Parent(String kind, boolean container, String substation, String level) {}
}

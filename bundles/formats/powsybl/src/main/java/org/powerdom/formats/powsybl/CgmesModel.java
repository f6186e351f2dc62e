package org.powerdom.formats.powsybl;

import static org.powerdom.formats.powsybl.CimProperty.BASE_VOLTAGE;
import static org.powerdom.formats.powsybl.CimProperty.IN_SERVICE;
import static org.powerdom.formats.powsybl.CimProperty.LOAD;
import static org.powerdom.formats.powsybl.CimProperty.LOCATED;
import static org.powerdom.formats.powsybl.CimProperty.POINT_LOCATION;
import static org.powerdom.formats.powsybl.CimProperty.POINT_X;
import static org.powerdom.formats.powsybl.CimProperty.POINT_Y;
import static org.powerdom.formats.powsybl.CimProperty.TERMINAL_EQUIPMENT;
import static org.powerdom.formats.powsybl.CimProperty.TERMINAL_NODE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Source;

/**
 * The profile files of one CGMES model. PowSyBl drops in silence what refers to a file that it does
 * not have, so completeness is checked here, by the references themselves.
 */
public final class CgmesModel {
  /** A longitude and a latitude. */
  public record Point(double x, double y) {}

  private static final String WHERE = "; put it in the same folder or zip archive";
  private static final Set<String> MATTERING =
      Set.of(
          "ACLineSegment",
          "SeriesCompensator",
          "EquivalentBranch",
          "PowerTransformer",
          "EnergyConsumer",
          "ConformLoad",
          "NonConformLoad",
          "SynchronousMachine",
          "AsynchronousMachine",
          "ExternalNetworkInjection",
          "VsConverter",
          "CsConverter");

  private final List<CimFile> files = new ArrayList<>();
  private final Map<String, String> classes = new LinkedHashMap<>();
  private final Map<CimProperty, Map<String, String>> values = new EnumMap<>(CimProperty.class);

  CgmesModel() {}

  /** The files that PowSyBl needs, in UTF-8. */
  public List<byte[]> contents() {
    return files.stream().map(CimFile::content).filter(bytes -> bytes.length > 0).toList();
  }

  /** The topological nodes, in the order of the files. */
  public List<String> nodes() {
    return objects(Set.of("TopologicalNode"));
  }

  /** The branches and injections, none of which may get lost unnoticed. */
  public List<String> equipment() {
    return objects(MATTERING);
  }

  /** Whether the model leaves this equipment in service. */
  public boolean inService(String equipment) {
    return !"false".equals(values(IN_SERVICE).get(equipment));
  }

  /** Whether this is a consumer whose power is given. */
  public boolean statesLoad(String equipment) {
    return values(LOAD).containsKey(equipment);
  }

  /** Where the geographical profile (GL) puts each object that it knows. */
  public Map<String, Point> positions() {
    Map<String, Point> positions = new HashMap<>();
    for (Map.Entry<String, String> point : values(POINT_LOCATION).entrySet()) {
      double x = Cells.number(values(POINT_X).getOrDefault(point.getKey(), ""));
      double y = Cells.number(values(POINT_Y).getOrDefault(point.getKey(), ""));
      positions.put(values(LOCATED).getOrDefault(point.getValue(), ""), new Point(x, y));
    }
    return positions;
  }

  /** Adds a file, unless it is a copy: each part of a merged model may bring the boundary. */
  void add(CimFile file) throws InputException {
    byte[] content = file.content();
    if (content.length > 0 && contents().stream().anyMatch(had -> Arrays.equals(had, content))) {
      return;
    }
    for (CimProperty once : List.of(TERMINAL_EQUIPMENT, TERMINAL_NODE, LOAD)) {
      for (CimFile other : files) {
        if (!Collections.disjoint(other.values(once).keySet(), file.values(once).keySet())) {
          String cause = "this is another version of %s; keep the files of just one case together";
          throw file.source().error(0, cause.replace("%s", other.source().name()));
        }
      }
    }
    files.add(file);
    file.classes().forEach(classes::putIfAbsent);
    for (CimProperty property : CimProperty.values()) {
      values(property).putAll(file.values(property));
    }
  }

  /** The number of files that hold equipment, apart from the boundary set. */
  long grids() {
    return files.stream()
        .filter(file -> !file.has("Boundary") && !file.values(TERMINAL_EQUIPMENT).isEmpty())
        .count();
  }

  void requireComplete(Source whole) throws InputException {
    if (grids() == 0) {
      throw whole.error(0, "the CGMES equipment file (EQ) is missing" + WHERE);
    }
    for (CimFile file : files) {
      requirePartner(file, TERMINAL_EQUIPMENT, TERMINAL_NODE, "topology file (TP)");
      requirePartner(file, TERMINAL_NODE, TERMINAL_EQUIPMENT, "equipment file (EQ)");
    }
    for (CimProperty reference : List.of(TERMINAL_NODE, BASE_VOLTAGE)) {
      for (String target : values(reference).values()) {
        if (!classes.containsKey(target)) {
          String cause = "the CGMES boundary set (EQ_BD, TP_BD) is missing or of another version";
          throw whole.error(0, cause + ", as no file defines " + Cells.quote(target) + WHERE);
        }
      }
    }
    if (files.stream().filter(file -> file.has("SteadyStateHypothesis")).count() < grids()) {
      whole.warn(
          0,
          "an SSH file is missing, so its switches are taken as normal and its loads as drawing");
    }
  }

  /** EQ and TP describe the same terminals, so each shows that the other is missing. */
  private void requirePartner(CimFile file, CimProperty own, CimProperty other, String partner)
      throws InputException {
    Set<String> terminals = file.values(own).keySet();
    if (terminals.isEmpty() || file.has("Boundary")) {
      return;
    }
    if (file.content().length == 0) {
      throw file.source().error(0, "the header names no profile of CGMES 2.4.15 or 3.0");
    }
    Set<String> known = values(other).keySet();
    // A terminal may lack a node, but it cannot lack its equipment.
    if (own == TERMINAL_NODE
        ? !known.containsAll(terminals)
        : Collections.disjoint(known, terminals)) {
      throw file.source().error(0, "the CGMES " + partner + " for this file is missing" + WHERE);
    }
  }

  private List<String> objects(Set<String> wanted) {
    return classes.keySet().stream().filter(id -> wanted.contains(classes.get(id))).toList();
  }

  private Map<String, String> values(CimProperty property) {
    return values.computeIfAbsent(property, unused -> new HashMap<>());
  }
}

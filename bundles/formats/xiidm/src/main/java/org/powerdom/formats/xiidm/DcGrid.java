package org.powerdom.formats.xiidm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.xiidm.Equipment.Role;

/**
 * The detailed DC model of recent versions. A converter is a DC terminal if its DC side meets a DC
 * line, a DC switch or another converter. Otherwise it can pass no power, and is at most a
 * compensator, which counts as a shunt.
 */
final class DcGrid {
  private final Map<String, Integer> endsAtNode = new HashMap<>();
  private final List<Converter> converters = new ArrayList<>();

  /** Takes a DC line, switch or converter, and returns its DC nodes. */
  List<String> connect(Tag tag) throws InputException {
    List<String> nodes = List.of(tag.required("dcNode1"), tag.required("dcNode2"));
    nodes.forEach(node -> endsAtNode.merge(node, 1, Integer::sum));
    return nodes;
  }

  void converter(Tag tag, String level) throws InputException {
    List<Terminal> terminals = new ArrayList<>(List.of(tag.terminal(level, "1")));
    if (tag.attached("2")) {
      terminals.add(tag.terminal(level, "2"));
    }
    converters.add(new Converter(tag.required("id"), terminals, connect(tag), tag.line()));
  }

  void addTo(Inventory inventory, Source source) throws InputException {
    for (Converter converter : converters) {
      boolean linked =
          converter.dcNodes().stream().anyMatch(n -> endsAtNode.getOrDefault(n, 0) > 1);
      if (!linked) {
        source.warn(
            converter.line(),
            "converter " + converter.id() + " has nothing on its DC side, so it is no injection");
      }
      Role role = linked ? Role.INJECTION : Role.PASSIVE;
      for (Terminal terminal : converter.terminals()) {
        inventory.add(new Equipment(role, converter.id(), List.of(terminal), converter.line()));
      }
    }
  }

  private record Converter(String id, List<Terminal> terminals, List<String> dcNodes, int line) {}
}

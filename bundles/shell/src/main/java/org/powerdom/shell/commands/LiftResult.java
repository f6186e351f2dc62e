package org.powerdom.shell.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.powerdom.shell.options.Produced;
import org.powerdom.shell.output.Figures;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.output.Text;

/**
 * A placement on a reduced network, mapped back.
 *
 * @param reduced the network that it was placed on
 * @param noun what the source problem calls a solution
 * @param solution the nodes of that solution, or null if some node is unobserved
 * @param unobserved the nodes of the reduced network that the placement misses
 */
public record LiftResult(
    Produced reduced, String noun, @Nullable List<String> solution, List<String> unobserved)
    implements Result {
  @Override
  public void describe(Text text) {
    if (solution == null) {
      text.line("The placement does not observe everything, so it gives no " + noun + ".");
      text.list("Unobserved", unobserved);
    } else {
      text.line("A " + noun + " of " + Figures.count(solution.size(), "node") + ".");
      text.list("Nodes", solution);
    }
    text.field("Lifted from", reduced.name());
    if (reduced.out() != null) {
      text.field("Written to", reduced.out());
    }
  }

  @Override
  public Map<String, ?> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(reduced.fields());
    fields.put("valid", !negative());
    fields.put("solution", solution);
    fields.put("unobserved", unobserved);
    return fields;
  }

  @Override
  public boolean negative() {
    return solution == null;
  }
}

package org.powerdom.shell.commands;

import java.util.List;
import java.util.Map;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.output.Text;
import org.powerdom.solving.wording.Figures;

/** What a batch says of one network, on one line. */
sealed interface BatchLine extends Result {
  /** What goes to standard error with it. */
  default List<String> warnings() {
    return List.of();
  }

  /** A line with its text, which the workers make so that printing does not hold them up. */
  record Printed(BatchLine line, String text) {}

  /** An answer, for the graph with this code if it has one. */
  record Solved(SolveResult result, String code, @Override List<String> warnings)
      implements BatchLine {
    private static final int SHORT_LIST = 10;

    @Override
    public void describe(Text text) {
      String start =
          result.input().name()
              + (code.isEmpty() ? "" : "  " + code)
              + "  "
              + Figures.count(result.input().nodes(), "node")
              + ", rule "
              + result.rule()
              + "  "
              + result.status();
      if (result.negative()) {
        text.line(start);
        return;
      }
      List<String> sensors = result.sensors();
      boolean proved = result.cost().compareTo(result.lowerBound()) == 0;
      boolean listed = text.full() || sensors.size() <= SHORT_LIST;
      text.line(
          start
              + (proved ? "" : ", bound " + Figures.amount(result.solution().lowerBound()))
              + (result.conditions().priced()
                  ? ", cost " + Figures.amount(result.solution().cost())
                  : "")
              + (result.solution().problem().alternatives() > 0
                  ? " (" + new ChoiceView(result.solution()).extent() + ")"
                  : "")
              + "  "
              + Figures.count(
                  sensors.size(), result.installed().isEmpty() ? "sensor" : "new sensor")
              + (listed && !sensors.isEmpty() ? ": " + String.join(", ", sensors) : ""));
    }

    @Override
    public Map<String, ?> fields() {
      Fields fields = new Fields().with("input", result.input().name());
      if (!code.isEmpty()) {
        fields.with("graph", code);
      }
      return fields.withAll(result).toMap();
    }
  }

  /** An input that could not be read or solved. */
  record Failed(String input, String error) implements BatchLine {
    @Override
    public void describe(Text text) {
      text.line(input + "  error: " + error);
    }

    @Override
    public Map<String, ?> fields() {
      return new Fields().with("input", input).with("error", error).toMap();
    }
  }
}

package org.powerdom.shell.commands;

import java.util.List;
import java.util.Map;
import org.powerdom.shell.output.Fields;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.output.Text;
import org.powerdom.solving.SolverInfo;

/** The solvers present. Of several with one name, the first runs. */
record SolversResult(List<SolverInfo> solvers) implements Result {
  /** The names, each once. */
  public List<String> names() {
    return solvers.stream().map(SolverInfo::name).distinct().toList();
  }

  @Override
  public void describe(Text text) {
    if (solvers.isEmpty()) {
      text.line("No solver is present.");
    }
    String previous = "";
    for (SolverInfo solver : solvers) {
      text.line(solver.name() + (solver.name().equals(previous) ? " (outranked)" : ""));
      text.field("Guarantee", solver.guarantee());
      text.field("Accepts", solver.accepts());
      text.field("Bundle " + solver.bundleId(), solver.bundle() + " " + solver.version());
      previous = solver.name();
    }
  }

  @Override
  public Map<String, ?> fields() {
    return Map.of("solvers", solvers.stream().map(SolversResult::fieldsOf).toList());
  }

  private static Map<String, ?> fieldsOf(SolverInfo solver) {
    return new Fields()
        .with("name", solver.name())
        .with("bundle", solver.bundle())
        .with("bundleId", solver.bundleId())
        .with("version", solver.version())
        .with("guarantee", solver.guarantee())
        .with("accepts", solver.accepts())
        .toMap();
  }
}

package org.powerdom.formats.matpower;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;

/**
 * Finds the tables in a case file, which is a MATLAB program. They are fields of a struct of any
 * name, or in version 1 of the format, plain variables. Nothing is evaluated: a statement that may
 * change the network gets a warning.
 */
final class CaseScript {
  private static final Chars BETWEEN = Chars.of(" \t\n;,");
  private static final Chars NAME = Chars.except(" \t\n;,=()[]{}'\"%#");
  private static final List<String> BLOCKS = List.of("if", "for", "while", "switch", "try");

  private final Source source;
  private final Text text;
  private final Map<String, Table> written = new LinkedHashMap<>();
  private int openBlocks;

  CaseScript(Source source) {
    this.source = source;
    text = source.text();
  }

  /** The tables as they are written out. Those of buses, generators and branches are there. */
  Map<Kind, Table> tables() throws InputException {
    for (int next = text.skip(BETWEEN); next != Text.END; next = text.skip(BETWEEN)) {
      if (next == '%' || next == '#') {
        Comments.skip(text);
      } else {
        statement();
      }
    }
    String struct = struct();
    Map<Kind, Table> tables = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      Table table = written.get(struct + kind.field());
      if (table != null) {
        tables.put(kind, table);
      } else if (kind == Kind.BUS || kind == Kind.GEN || kind == Kind.BRANCH) {
        throw source.error(
            0,
            String.format(
                "no table '%s%s = [...]' is written out, so the file is cut off or is no MATPOWER"
                    + " case",
                struct, kind.field()));
      }
    }
    return tables;
  }

  /** What stands before "bus" in the name of the bus table. */
  private String struct() {
    for (String variable : written.keySet()) {
      if (variable.endsWith(".bus")) {
        return variable.substring(0, variable.length() - "bus".length());
      }
    }
    return written.containsKey("bus") ? "" : "mpc.";
  }

  private void statement() throws InputException {
    int line = text.line();
    String name = text.take(NAME);
    String variable = name.toLowerCase(Locale.ROOT);
    boolean last = text.skip(Chars.BLANK) == Text.END;
    if (last && !variable.startsWith("end") && !variable.equals("return")) {
      throw text.error("the file is cut off after " + Cells.quote(name));
    }
    Kind kind = Kind.of(variable);
    boolean assigns = !text.startsWith("==") && text.accept("=");
    if (assigns && kind != null && opensMatrix()) {
      table(kind, variable, line);
    } else if (assigns && text.skip(Chars.BLANK) == Text.END) {
      throw text.error("the file is cut off after " + Cells.quote(name + " ="));
    } else {
      other(name, variable, (assigns ? "=" : "") + Statement.rest(text), line);
    }
  }

  private boolean opensMatrix() throws InputException {
    while (text.skip(Chars.BLANK) == '.' && text.accept("...")) {
      text.skip(Chars.LINE);
      text.next();
    }
    return text.accept("[");
  }

  private void table(Kind kind, String variable, int line) throws InputException {
    if (written.containsKey(variable) && Character.isLetter(text.skip(Chars.SPACE))) {
      throw source.error(line, "the " + kind.field() + " table is computed, not written out");
    }
    if (written.put(variable, new Table(kind, text)) != null) {
      source.warn(line, variable + " is written again, and this later table is read");
    }
    if (openBlocks > 0) {
      source.warn(line, variable + " stands in a conditional or a loop, and is read regardless");
    }
    if (!Statement.rest(text).isEmpty()) {
      throw text.error("the " + kind.field() + " table is part of an expression, which is not run");
    }
  }

  private void other(String name, String variable, String rest, int line) {
    if (BLOCKS.contains(variable)) {
      openBlocks++;
    } else if (variable.startsWith("end") && rest.isEmpty()) {
      openBlocks = Math.max(0, openBlocks - 1);
    }
    if (mayChangeNetwork(variable, rest)) {
      source.warn(
          line,
          Cells.quote(name + (rest.startsWith("=") ? " = " + rest.substring(1) : rest))
              + " may change the network but is not run, so the tables are read as written");
    }
  }

  private boolean mayChangeNetwork(String variable, String rest) {
    String struct = struct();
    Kind kind = Kind.of(variable);
    if (kind != null && variable.equals(struct + kind.field())) {
      return rest.contains("=") && !Edit.harmless(kind, variable, rest);
    }
    if (written.isEmpty() || struct.isEmpty()) {
      return false;
    }
    // The whole struct is assigned, or a table is behind a keyword, as in "if x mpc.bus(1) = 2".
    int equals = rest.lastIndexOf('=');
    String targets = variable + " " + rest.substring(0, equals + 1).toLowerCase(Locale.ROOT);
    String whole = struct.substring(0, struct.length() - 1);
    return equals >= 0
        && !variable.equals("function")
        && (variable.equals(whole) || (!variable.startsWith(struct) && targets.contains(whole)));
  }
}

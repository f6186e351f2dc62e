package org.powerdom.formats.matpower;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.matpower.tables.Kind;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;

/**
 * Finds the tables in a case file, which is a MATLAB program. They are fields of a struct of any
 * name, or in version 1 of the format, plain variables. A simple {@link Assignment} to a table is
 * followed, and any other statement that may change the network gets a warning.
 */
final class CaseScript {
  private static final Chars BETWEEN = Chars.of(" \t\n;,");
  private static final Chars NAME = Chars.except(" \t\n;,=()[]{}'\"%#");
  private static final List<String> BLOCKS = List.of("if", "for", "while", "switch", "try");

  private static final List<String> RUNNERS = List.of("eval", "evalc", "run", "load");

  private static final List<String> INERT =
      List.of(
          "define_constants",
          "else",
          "try",
          "catch",
          "otherwise",
          "break",
          "continue",
          "clc",
          "mpc");

  private final Source source;
  private final Text text;
  private final Map<String, Table> written = new LinkedHashMap<>();
  private List<String> busNames = List.of();
  private int openBlocks;

  /** Whether a return or a further function has made it doubtful that statements are reached. */
  private boolean mayHaveEnded;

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
      } else if (kind.required()) {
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

  /** The names of the buses, once the tables are read. There may be none. */
  List<String> busNames() {
    return busNames;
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
    if (text.skip(Chars.BLANK) == Text.END && !mayStandLast(variable)) {
      throw text.error("the file is cut off after " + Cells.quote(name));
    }
    Kind kind = Kind.of(variable);
    boolean assigns = !text.startsWith("==") && text.accept("=");
    if (assigns && kind != null && opensMatrix()) {
      table(kind, variable, line);
    } else if (assigns && variable.endsWith(".bus_name") && text.skip(Chars.BLANK) == '{') {
      busNames = BusNames.read(text);
    } else if (assigns && text.skip(Chars.BLANK) == Text.END) {
      throw text.error("the file is cut off after " + Cells.quote(name + " ="));
    } else {
      other(name, variable, (assigns ? "=" : "") + Statement.rest(text), line);
    }
  }

  private static boolean mayStandLast(String word) {
    return word.startsWith("end") || word.equals("return");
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
    mayHaveEnded |=
        !written.isEmpty() && (variable.equals("return") || variable.equals("function"));
    if (!followed(variable, rest) && mayChangeNetwork(variable, rest)) {
      source.warn(
          line,
          Cells.quote(name + (rest.startsWith("=") ? " = " + rest.substring(1) : rest))
              + " may change the network but is not run, so the tables are read as written");
    }
  }

  private boolean followed(String variable, String rest) {
    Kind kind = Kind.of(variable);
    Table table = written.get(variable);
    return kind != null
        && table != null
        && openBlocks == 0
        && !mayHaveEnded
        && rest.length() < Statement.KEPT_LENGTH
        && new Assignment(kind, variable, table).follow(rest);
  }

  private boolean mayChangeNetwork(String variable, String rest) {
    String struct = struct();
    Kind kind = Kind.of(variable);
    if (kind != null && variable.equals(struct + kind.field())) {
      return rest.contains("=") && !Edit.harmless(kind, variable, rest);
    }
    // A bare word may be a script, which works on our variables.
    if (!written.isEmpty()
        && (RUNNERS.contains(variable) || (rest.isEmpty() && isScript(variable)))) {
      return true;
    }
    return !written.isEmpty() && !struct.isEmpty() && assignsStruct(struct, variable, rest);
  }

  private static boolean isScript(String word) {
    return !word.isEmpty()
        && Character.isLetter(word.charAt(0))
        && !word.contains(".")
        && !mayStandLast(word)
        && !INERT.contains(word);
  }

  private static boolean assignsStruct(String struct, String variable, String rest) {
    // The whole struct is assigned, or a table is behind a keyword, as in "if x mpc.bus(1) = 2".
    int equals = rest.lastIndexOf('=');
    String targets = variable + " " + rest.substring(0, equals + 1).toLowerCase(Locale.ROOT);
    String whole = struct.substring(0, struct.length() - 1);
    return equals >= 0
        && !variable.equals("function")
        && (variable.equals(whole)
            || variable.equals(struct)
            || (!variable.startsWith(struct) && targets.contains(whole)));
  }
}

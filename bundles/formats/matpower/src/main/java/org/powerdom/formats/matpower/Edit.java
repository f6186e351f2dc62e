package org.powerdom.formats.matpower;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.powerdom.formats.matpower.tables.Kind;

/**
 * Judges an assignment to a table that we cannot follow. Many published cases convert their units
 * that way, which leaves the network as it is. Whatever is not plainly so counts as a change.
 */
final class Edit {
  /** An assignment such as {@code (:,[PD,QD])=...}, to columns that are listed one by one. */
  private static final Pattern COLUMNS =
      Pattern.compile("\\([^=]*?,\\s*(?:\\[([\\w\\s,.]+)]|([\\w.]+))\\s*\\)\\s*=(.*)");

  private static final Pattern NONZERO_FACTOR =
      Pattern.compile("\\.?[*/][0.]*[1-9][\\d.]*(E[-+]?\\d{1,2})?");

  /** MATPOWER's names for the columns that say nothing about the network. */
  private static final Set<String> UNREAD =
      Set.of(
          ("GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN PG QG QMAX QMIN VG MBASE PMAX PMIN PC1 PC2"
                  + " QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF BR_R BR_X"
                  + " BR_B RATE_A RATE_B RATE_C TAP SHIFT ANGMIN ANGMAX PF QF PT QT LOSS0 LOSS1")
              .split(" "));

  private Edit() {}

  /** Whether the statement that is {@code variable} and then {@code rest} keeps the network. */
  static boolean harmless(Kind kind, String variable, String rest) {
    String upper = rest.toUpperCase(Locale.ROOT);
    Matcher assignment = COLUMNS.matcher(upper);
    if (!assignment.matches()) {
      return false;
    }
    String value = assignment.group(3).replace(" ", "");
    String listed = assignment.group(assignment.group(1) == null ? 2 : 1);
    String target = variable.toUpperCase(Locale.ROOT) + upper.substring(0, upper.indexOf('='));
    boolean scales = scales(target.replace(" ", ""), value);
    for (String column : listed.strip().split("[\\s,]+", -1)) {
      boolean load = kind == Kind.BUS && List.of("PD", "QD", "3", "4").contains(column);
      if (!unread(kind, column) && !(load && scales)) {
        return false;
      }
    }
    // Assigning [] deletes the columns, and so moves the others.
    return !value.equals("[]");
  }

  private static boolean scales(String target, String value) {
    return value.startsWith(target)
        && NONZERO_FACTOR.matcher(value.substring(target.length())).matches();
  }

  private static boolean unread(Kind kind, String column) {
    return column.matches("\\d{1,3}")
        ? !kind.reads(Integer.parseInt(column))
        : UNREAD.contains(column.substring(column.indexOf('.') + 1));
  }
}

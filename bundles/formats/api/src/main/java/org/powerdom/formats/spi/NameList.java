package org.powerdom.formats.spi;

import java.util.ArrayList;
import java.util.List;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;

/** A name on each line, typed by hand or saved as one column of a spreadsheet. */
final class NameList {
  private static final String HEADING =
      "(?i)((pmu|sensor|site|bus|node|vertex|vertices|name|id|number|no|nr)(e?s)?[ _.#-]*)+";
  private static final int LONGEST_HEADING = 30;

  private NameList() {}

  static List<String> read(Source source) throws InputException {
    Text text = source.text();
    List<String> names = new ArrayList<>();
    int firstLine = 0;
    while (text.skip(Chars.SPACE) != Text.END) {
      String name = Cells.name(withoutEmptyCells(text.take(Chars.LINE)));
      if (names.size() == Limits.NODES.most()) {
        throw text.error(Limits.NODES.exceeded());
      }
      if (!name.isEmpty() && !(names.isEmpty() && name.matches("(?i)sep=.?"))) {
        firstLine = names.isEmpty() ? text.line() : firstLine;
        names.add(name);
      }
    }
    if (names.size() > 1 && isHeading(names.get(0)) && Cells.isWhole(Cells.number(names.get(1)))) {
      throw source.error(
          firstLine,
          Cells.quote(names.get(0)) + " is a heading, but a list has only names; delete it");
    }
    return List.copyOf(names);
  }

  private static boolean isHeading(String name) {
    return name.length() <= LONGEST_HEADING && name.matches(HEADING);
  }

  private static String withoutEmptyCells(String line) {
    int from = 0;
    int to = line.length();
    while (from < to && isGap(line.charAt(from))) {
      from++;
    }
    while (from < to && isGap(line.charAt(to - 1))) {
      to--;
    }
    return line.substring(from, to);
  }

  private static boolean isGap(char c) {
    return c == ',' || c == ';' || Cells.isSpace(c);
  }
}

package org.powerdom.formats.cdf;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Chars;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.Source;
import org.powerdom.formats.spi.Text;
import org.powerdom.model.Network;

/**
 * Reads the bus and branch sections up to their end marks. Their headers' counts are often wrong.
 */
final class CdfParser {
  private final Source source;
  private final Text text;
  private final GridBuilder grid;
  private int line;

  CdfParser(Source source) {
    this.source = source;
    text = source.text();
    grid = new GridBuilder(source);
  }

  Network read() throws InputException {
    skipTo("BUS");
    for (String card = card("bus"); card != null; card = card("bus")) {
      BusCard bus = BusCard.parse(card);
      if (bus == null) {
        throw source.error(
            line, "this bus is neither in the format's columns nor parted by blanks");
      }
      int number = grid.addBus(name(bus.number()), bus.inService(), line);
      grid.label(number, bus.name());
      if (bus.injects()) {
        grid.injection(number);
      }
    }
    skipTo("BRANCH");
    for (String card = card("branch"); card != null; card = card("branch")) {
      List<String> words = BusCard.words(card);
      grid.branch(end(words.get(0)), end(words.size() > 1 ? words.get(1) : ""), true);
    }
    return grid.build();
  }

  private void skipTo(String section) throws InputException {
    String header = section + " DATA FOLLOWS";
    String card = "";
    while (!String.join(" ", BusCard.words(card)).toUpperCase(Locale.ROOT).startsWith(header)) {
      if (section.equals("BRANCH") && card.strip().matches("\\d+\\s.*")) {
        throw source.error(line, "there is data between the end of the buses and " + header);
      }
      card = nextLine("before the line " + header);
    }
  }

  /** The next line of a section that is not blank, or null at its end mark. */
  private @Nullable String card(String section) throws InputException {
    String card = "";
    while (BusCard.words(card).isEmpty()) {
      card = nextLine("inside the " + section + " data, which must end with -999");
    }
    return card.strip().startsWith("-9") ? null : card;
  }

  private String nextLine(String where) throws InputException {
    if (text.peek() == Text.END) {
      throw text.error("the file is cut off " + where);
    }
    line = text.line();
    String card = text.take(Chars.LINE);
    text.next();
    return card.replace('\u00a0', ' ');
  }

  private int end(String cell) throws InputException {
    return grid.bus(name(cell), "a branch", line);
  }

  private String name(String cell) throws InputException {
    double number = Cells.number(cell);
    if (!Cells.isWhole(number) || number < 0) {
      throw source.error(line, Cells.quote(cell) + " is no bus number");
    }
    return Long.toString((long) number);
  }
}

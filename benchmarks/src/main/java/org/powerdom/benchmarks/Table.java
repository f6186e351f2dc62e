package org.powerdom.benchmarks;

import java.util.List;
import java.util.Locale;

/** A Markdown table on standard output, printed row by row as the figures arrive. */
final class Table {
  private static final int FIRST_WIDTH = 44;
  private static final int WIDTH = 15;

  Table(List<String> header) {
    row(header);
    row(header.stream().map(cell -> "---").toList());
  }

  void row(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i).replace("|", "\\|");
      String padding = " ".repeat(Math.max(0, (i == 0 ? FIRST_WIDTH : WIDTH) - cell.length()));
      line.append(' ').append(i == 0 ? cell + padding : padding + cell).append(" |");
    }
    System.out.println(line);
  }

  static String ratio(double value) {
    return String.format(
        Locale.ROOT, value < 10 ? "%.2f×" : value < 100 ? "%.1f×" : "%.0f×", value);
  }

  static String mebibytes(long bytes) {
    return bytes <= 0 ? "-" : String.format(Locale.ROOT, "%.1f MiB", bytes / (double) (1 << 20));
  }
}

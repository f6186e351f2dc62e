package org.powerdom.formats.psse;

import java.util.ArrayList;
import java.util.List;
import org.powerdom.formats.cells.Cells;

/**
 * A line of a RAW file. Commas or blanks part its cells, either kind of quote holds one together,
 * and a slash outside quotes starts the comment.
 */
record Line(int number, List<String> cells, String comment) {
  static Line split(int number, String text) {
    List<String> cells = new ArrayList<>();
    int at = skipSpaces(text, 0);
    while (at < text.length() && text.charAt(at) != '/') {
      char first = text.charAt(at);
      boolean quoted = first == '\'' || first == '"';
      int end = quoted ? closingQuote(text, at) : wordEnd(text, at);
      cells.add(text.substring(quoted ? at + 1 : at, end));
      at = skipSpaces(text, quoted ? end + 1 : end);
      if (at < text.length() && text.charAt(at) == ',') {
        at = skipSpaces(text, at + 1);
      }
    }
    return new Line(number, cells, at < text.length() ? text.substring(at + 1) : "");
  }

  /** A cell, which is empty if the line ends before it. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean blank() {
    return cells.stream().allMatch(String::isEmpty);
  }

  boolean endsSection() {
    return cell(0).equals("0");
  }

  boolean endsData() {
    return cell(0).equalsIgnoreCase("Q") && cell(1).isEmpty();
  }

  /** A quote that runs straight on into a letter is an apostrophe, as in 'O'HARE'. */
  private static int closingQuote(String text, int opening) {
    char quote = text.charAt(opening);
    int at = text.indexOf(quote, opening + 1);
    while (at >= 0 && wordEnd(text, at + 1) > at + 1) {
      at = text.indexOf(quote, at + 1);
    }
    return at < 0 ? text.length() : at;
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) != ','
        && text.charAt(at) != '/'
        && !Cells.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && Cells.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}

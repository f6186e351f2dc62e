package org.powerdom.formats.cdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.cells.Cells;

/**
 * A line of bus data. It is read by the format's columns, in which numbers may touch. If an editor
 * has moved the columns, it is read by its blanks.
 */
record BusCard(String number, String name, boolean inService, boolean injects) {
  /**
   * Where the type, voltage, angle, load and generation (each P and Q) start, and the last ends.
   */
  private static final int[] COLUMNS = {24, 27, 33, 40, 49, 58, 67, 75};

  private static final int VALUES = COLUMNS.length - 1;
  private static final int FIRST_POWER = 3;
  private static final int ISOLATED = 4;
  private static final Pattern ALIGNED = Pattern.compile("[ \\d]{4} [^\\t]{18} [ \\d]{2} [^\\t]*");
  private static final Pattern GAP = Pattern.compile("[\\s,]+");

  /** Null if the line fits neither way. */
  static @Nullable BusCard parse(String card) {
    BusCard bus = ALIGNED.matcher(card).matches() ? byColumns(card) : null;
    return bus == null ? byBlanks(words(card)) : bus;
  }

  static List<String> words(String card) {
    return GAP.splitAsStream(card).filter(word -> !word.isEmpty()).toList();
  }

  private static @Nullable BusCard byColumns(String card) {
    String padded = card + " ".repeat(COLUMNS[VALUES]);
    List<String> values = new ArrayList<>();
    for (int i = 0; i < VALUES; i++) {
      values.add(padded.substring(COLUMNS[i], COLUMNS[i + 1]).strip());
    }
    return of(card.substring(0, 4).strip(), card.substring(5, 17), values);
  }

  /** The name may hold blanks and digits, so the anchor is the voltage after three integers. */
  private static @Nullable BusCard byBlanks(List<String> words) {
    int integers = 0;
    for (int at = 1; at + VALUES - 1 <= words.size(); at++) {
      String word = words.get(at);
      if (integers >= 3 && word.contains(".")) {
        String name = String.join(" ", words.subList(1, at - 3));
        return of(words.get(0), name, words.subList(at - 1, at - 1 + VALUES));
      }
      integers = word.chars().allMatch(Character::isDigit) ? integers + 1 : 0;
    }
    return null;
  }

  private static @Nullable BusCard of(String number, String name, List<String> cells) {
    double[] values = cells.stream().mapToDouble(c -> c.isEmpty() ? 0 : Cells.number(c)).toArray();
    double type = values[0];
    if (Arrays.stream(values).anyMatch(Double::isNaN) || type < 0 || type > ISOLATED) {
      return null;
    }
    // Types 2 and 3 hold their voltage, which takes a machine even if it gives no power.
    boolean injects = type >= 2 || Arrays.stream(values, FIRST_POWER, VALUES).anyMatch(v -> v != 0);
    return new BusCard(number, name.strip(), type != ISOLATED, injects);
  }
}

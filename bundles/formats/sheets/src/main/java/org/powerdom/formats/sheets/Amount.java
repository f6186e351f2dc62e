package org.powerdom.formats.sheets;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sum of money in a cell, read with either decimal mark. At least one reading fits.
 *
 * @param currency its sign or code, or nothing
 * @param withPoint its value if decimals follow a point
 * @param withComma its value if decimals follow a comma
 */
record Amount(String currency, Optional<BigDecimal> withPoint, Optional<BigDecimal> withComma) {
  private static final int LONGEST = 60;
  private static final String CURRENCY =
      "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?";
  private static final Pattern PRICE =
      Pattern.compile(
          "([-+]?)\\h*(" + CURRENCY + ")?\\h*([-+]?)([\\d.,].*?)\\h*(" + CURRENCY + ")?");
  private static final Pattern POINT = number('.', ',');
  private static final Pattern COMMA = number(',', '.');

  /** The amount in a cell, if it holds one. Brackets stand for a minus, as in accounts. */
  static Optional<Amount> in(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher price = PRICE.matcher(cell.replace('\u2212', '-').replaceFirst("^\\((.*)\\)$", "-$1"));
    if (!price.matches()) {
      return Optional.empty();
    }
    String sign = (price.group(1) + price.group(3)).contains("-") ? "-" : "";
    String currency = Objects.toString(price.group(2), "") + Objects.toString(price.group(5), "");
    Amount amount =
        new Amount(currency, read(POINT, sign, price.group(4)), read(COMMA, sign, price.group(4)));
    return Optional.of(amount)
        .filter(any -> any.withPoint.isPresent() || any.withComma.isPresent());
  }

  /** Whether the decimal mark decides its value, as in 1,234. */
  boolean isAmbiguous() {
    return withPoint.isPresent() && withComma.isPresent() && !withPoint.equals(withComma);
  }

  /** Groups have three digits, or two before the last as in India, and one kind of gap. */
  private static Pattern number(char mark, char grouping) {
    String gap = "[" + grouping + "'\\u2019\\h]";
    String grouped =
        "[1-9]\\d{0,2}(?<gap>" + gap + ")(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2}\\k<gap>)+)\\d{3}";
    return Pattern.compile(
        "(?=[.,]?\\d)(\\d*|" + grouped + ")(?:[" + mark + "](\\d*))?([eE][-+]?\\d{1,2})?");
  }

  private static Optional<BigDecimal> read(Pattern style, String sign, String digits) {
    Matcher number = style.matcher(digits);
    if (!number.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new BigDecimal(
            sign
                + "0"
                + number.group(1).replaceAll("\\D", "")
                + "."
                + Objects.toString(number.group(3), "")
                + Objects.toString(number.group(4), "")));
  }
}

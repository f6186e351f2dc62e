package org.powerdom.report.drawing;

import java.io.IOException;
import java.io.Writer;

/** Writes SVG elements, and lets no text become markup. */
final class Svg {
  private static final int REPLACEMENT = 0xfffd;

  private final Writer out;

  Svg(Writer out) {
    this.out = out;
  }

  /** Starts an element. Attributes alternate between name and value, here and below. */
  void open(String tag, Object... attributes) throws IOException {
    start(tag, attributes);
    out.write(">\n");
  }

  void close(String tag) throws IOException {
    out.write("</" + tag + ">\n");
  }

  void empty(String tag, Object... attributes) throws IOException {
    start(tag, attributes);
    out.write("/>\n");
  }

  void element(String tag, String text, Object... attributes) throws IOException {
    start(tag, attributes);
    out.write(">" + escaped(text));
    close(tag);
  }

  /** A length to the hundredth, the same in every locale. */
  static String number(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  /** About how wide this text is, erring on the wide side, since the viewer chooses the font. */
  static double width(String text, double fontSize) {
    return fontSize * text.codePoints().mapToDouble(Svg::width).sum();
  }

  private static double width(int letter) {
    if (letter > 0x2000 || "MWmw@%".indexOf(letter) >= 0) {
      return 1;
    }
    if (" .,:;'fijlrt".indexOf(letter) >= 0) {
      return 0.36;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.6;
  }

  private void start(String tag, Object... attributes) throws IOException {
    out.write("<" + tag);
    for (int at = 0; at < attributes.length; at += 2) {
      Object value = attributes[at + 1];
      String text = value instanceof Double length ? number(length) : escaped(value.toString());
      out.write(" " + attributes[at] + "=\"" + text + "\"");
    }
  }

  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        case '"' -> safe.append("&quot;");
        default -> safe.appendCodePoint(isAllowed(letter) ? letter : REPLACEMENT);
      }
    }
    return safe.toString();
  }

  /** XML 1.0 has no way to write the others, not even as a reference. */
  private static boolean isAllowed(int letter) {
    if (letter < ' ') {
      return letter == '\t' || letter == '\n' || letter == '\r';
    }
    return Character.getType(letter) != Character.SURROGATE && letter != 0xfffe && letter != 0xffff;
  }
}

package org.powerdom.formats.spi;

import java.util.Arrays;

/** A set of characters for {@link Text} to run over. Those beyond ASCII are all in or all out. */
public final class Chars {
  /** Spaces and tabs. */
  public static final Chars BLANK = of(" \t");

  /** Spaces, tabs and line ends. */
  public static final Chars SPACE = of(" \t\n");

  /** All but the line end. */
  public static final Chars LINE = except("\n");

  final boolean[] members = new boolean[256];

  private Chars(String listed, boolean in) {
    Arrays.fill(members, !in);
    for (int i = 0; i < listed.length(); i++) {
      members[listed.charAt(i)] = in;
    }
  }

  /** These ASCII characters. */
  public static Chars of(String listed) {
    return new Chars(listed, true);
  }

  /** All but these ASCII characters. */
  public static Chars except(String listed) {
    return new Chars(listed, false);
  }
}

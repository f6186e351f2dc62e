package org.powerdom.formats.graphs;

import java.util.List;
import java.util.Optional;

/** Tells nauty's formats by their first lines, of which some may be damaged. */
final class NautyHead {
  /** The formats. A header is one of these between {@code >>} and {@code <<}. */
  static final List<String> FORMATS = List.of("graph6", "sparse6", "digraph6");

  private static final int SAMPLED_LINES = 20;

  private NautyHead() {}

  /** The format of a file that starts so, if it is one of the three. */
  static Optional<String> format(String head) {
    List<String> lines =
        head.lines().map(String::strip).filter(s -> !s.isEmpty()).limit(SAMPLED_LINES).toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    if (lines.get(0).startsWith(">>")) {
      return FORMATS.stream().filter(name -> lines.get(0).startsWith(name + "<<", 2)).findFirst();
    }
    List<String> codes = lines.stream().filter(NautyHead::isCode).toList();
    return 2 * codes.size() < lines.size()
        ? Optional.empty()
        : Optional.of(FORMATS.get(1 + ":&".indexOf(codes.get(0).charAt(0))));
  }

  /** A line of letters might be a word, unless it has just the length and padding of a graph. */
  private static boolean isCode(String line) {
    boolean marked = line.startsWith(":") || line.startsWith("&");
    String body = marked ? line.substring(1) : line;
    if (body.isEmpty() || !body.chars().allMatch(c -> c >= '?' && c <= '~')) {
      return false;
    }
    if (marked || !body.chars().allMatch(c -> Character.isLetter(c) || c == '_')) {
      return true;
    }
    int nodes = body.charAt(0) - '?';
    int padding = 6 * (body.length() - 1) - nodes * (nodes - 1) / 2;
    return padding >= 0
        && padding < 6
        && Integer.numberOfTrailingZeros(body.charAt(body.length() - 1) - '?') >= padding;
  }
}

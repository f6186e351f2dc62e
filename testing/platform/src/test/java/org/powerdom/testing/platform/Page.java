package org.powerdom.testing.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^(<!-- not run: [^\n]+ -->\n)?```(\\w*)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** A fenced block. It is excused if a comment above it says why it is not run. */
  record Block(String language, String code, boolean excused) {}

  static Page of(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  static Stream<Path> files() throws IOException {
    try (Stream<Path> docs = Files.walk(Product.ROOT.resolve("docs"))) {
      List<Path> pages = docs.filter(file -> file.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), pages.stream());
    }
  }

  List<Block> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(found -> new Block(found.group(2), found.group(3), found.group(1) != null))
        .toList();
  }

  /** The targets of the links within the project. */
  List<String> links() {
    return LINK.matcher(prose()).results().map(found -> found.group(1)).toList();
  }

  List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(found -> found.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return FENCED.matcher(text).replaceAll("");
  }
}

package org.powerdom.features.karaf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A jar, by its Maven coordinates. */
record Artifact(String group, String name, String version) {
  private static final Pattern LISTED = Pattern.compile("([\\w.-]+):([\\w.-]+):jar:([\\w.-]+):");

  /** The jars in the output of {@code dependency:list}. */
  static List<Artifact> listedIn(Path file) throws IOException {
    return LISTED
        .matcher(Files.readString(file))
        .results()
        .map(found -> new Artifact(found.group(1), found.group(2), found.group(3)))
        .toList();
  }

  String fileName() {
    return name + "-" + version + ".jar";
  }

  String url() {
    return "mvn:" + group + "/" + name + "/" + version;
  }

  boolean isOurs() {
    return group.equals("org.powerdom");
  }

  boolean isGogo() {
    return name.startsWith("org.apache.felix.gogo.");
  }
}

package org.powerdom.features.karaf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Writes a Karaf feature {@code powerdom-NAME} for each of ours, and {@code powerdom} for them all.
 *
 * <p>A library is marked as a dependency, which Karaf installs only if no bundle there serves the
 * purpose. Gogo is never installed: Karaf's feature {@code shell} takes its place.
 */
public final class FeaturesXml {
  /** What Karaf's console has of its own: commands for bundles, and line editing. */
  private static final Set<String> LEFT_TO_KARAF = Set.of("admin", "terminal");

  private final StringBuilder xml = new StringBuilder();
  private final String version;

  private FeaturesXml(String version) {
    this.version = version;
  }

  /** Takes the folder of features, the output of dependency:list, the version and the target. */
  public static void main(String[] arguments) throws IOException {
    List<Feature> features =
        Feature.allIn(Path.of(arguments[0]), Artifact.listedIn(Path.of(arguments[1]))).stream()
            .filter(feature -> !LEFT_TO_KARAF.contains(feature.name()))
            .toList();
    Files.writeString(Path.of(arguments[3]), new FeaturesXml(arguments[2]).of(features));
  }

  private String of(List<Feature> features) {
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(
        "<features xmlns=\"http://karaf.apache.org/xmlns/features/v1.6.0\" name=\"powerdom-"
            + version
            + "\">");
    List<String> all = features.stream().map(Feature::name).toList();
    feature("powerdom", "All of powerdom.", all, List.of());
    for (Feature each : features) {
      feature("powerdom-" + each.name(), each.description(), each.needs(), each.bundles());
    }
    line("</features>");
    return xml.toString();
  }

  private void feature(String name, String description, List<String> needs, List<Artifact> jars) {
    line(
        "  <feature name=\"%s\" version=\"%s\" description=\"%s\">"
            .formatted(name, version, escaped(description)));
    for (String needed : needs) {
      line("    <feature version=\"%s\">powerdom-%s</feature>".formatted(version, needed));
    }
    if (jars.stream().anyMatch(Artifact::isGogo)) {
      line("    <feature>shell</feature>");
    }
    for (Artifact jar : jars) {
      if (!jar.isGogo()) {
        String mark = jar.isOurs() ? "" : " dependency=\"true\"";
        line("    <bundle%s>%s</bundle>".formatted(mark, jar.url()));
      }
    }
    line("  </feature>");
  }

  private void line(String text) {
    xml.append(text).append('\n');
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}

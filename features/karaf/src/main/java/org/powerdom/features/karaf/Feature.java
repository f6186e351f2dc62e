package org.powerdom.features.karaf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * One folder of {@code features/}.
 *
 * @param needs the features that its pom depends on
 * @param bundles its bundles, less those that the needed features bring
 */
record Feature(String name, String description, List<String> needs, List<Artifact> bundles) {
  /** The modules of the folder's pom, in its order. Their bundles must be among the known jars. */
  static List<Feature> allIn(Path folder, List<Artifact> known) throws IOException {
    List<Feature> features = new ArrayList<>();
    for (String name : texts(folder.resolve("pom.xml"), "/project/modules/module")) {
      Path pom = folder.resolve(name).resolve("pom.xml");
      List<String> needs =
          texts(pom, "/project/dependencies/*[groupId='org.powerdom.features']/artifactId");
      List<String> jars = new ArrayList<>(jars(folder, name));
      for (String needed : needs) {
        jars.removeAll(jars(folder, needed));
      }
      String description = String.join(" ", texts(pom, "/project/description"));
      features.add(
          new Feature(
              name, description, needs, jars.stream().map(jar -> find(jar, known)).toList()));
    }
    return features;
  }

  /** The list that the launcher reads too. */
  private static List<String> jars(Path folder, String feature) throws IOException {
    String list = Files.readString(folder.resolve("target").resolve(feature + ".list"));
    return Stream.of(list.strip().split(",", -1))
        .map(jar -> Path.of(jar).getFileName().toString())
        .toList();
  }

  private static Artifact find(String jar, List<Artifact> known) {
    return known.stream()
        .filter(artifact -> artifact.fileName().equals(jar))
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException(jar + " is in a feature, but not in the launcher"));
  }

  private static List<String> texts(Path pom, String path) throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(pom.toFile());
      List<String> texts = new ArrayList<>();
      XPathFactory.newDefaultInstance()
          .newXPath()
          .evaluateExpression(path, document, XPathNodes.class)
          .forEach(node -> texts.add(node.getTextContent().strip()));
      return texts;
    } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
      throw new IOException("cannot read " + pom, e);
    }
  }
}

package org.powerdom.formats.xml;

import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import org.xml.sax.SAXException;

/**
 * Parsers that read no DTD, and so expand no entity but the predefined ones.
 *
 * <p>Since Java 24 a document may by default nest 100 deep and hold 100,000 escaped characters,
 * which a large grid can exceed. Those limits are lifted: an escape only shrinks the text, and the
 * readers check size and depth against powerdom's own limits.
 */
public final class XmlParsers {
  private static final String NO_LIMIT = "0";
  private static final List<String> LIFTED =
      List.of(
          "jdk.xml.maxElementDepth",
          "jdk.xml.maxGeneralEntitySizeLimit",
          "jdk.xml.totalEntitySizeLimit");

  private XmlParsers() {}

  /** A maker of streaming parsers, which skip a DOCTYPE. */
  public static XMLInputFactory stax() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    for (String limit : LIFTED) {
      factory.setProperty(limit, NO_LIMIT);
    }
    return factory;
  }

  /** A parser from this factory of Java's own, which is set to refuse a DOCTYPE. */
  public static SAXParser sax(SAXParserFactory factory)
      throws ParserConfigurationException, SAXException {
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    SAXParser parser = factory.newSAXParser();
    for (String limit : LIFTED) {
      parser.setProperty(limit, NO_LIMIT);
    }
    return parser;
  }
}

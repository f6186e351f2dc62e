package org.powerdom.formats.powsybl.engine;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.powerdom.formats.xml.XmlParsers;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/**
 * Gives PowSyBl's triple store a parser that takes what powerdom's own check took. The store looks
 * its parser up as a service, and has no other setting for it short of the whole JVM's.
 */
public final class SaxParsers extends SAXParserFactory {
  private final SAXParserFactory java = newDefaultInstance();

  @Override
  public SAXParser newSAXParser() throws ParserConfigurationException, SAXException {
    java.setNamespaceAware(isNamespaceAware());
    return XmlParsers.sax(java);
  }

  @Override
  public void setFeature(String name, boolean value)
      throws ParserConfigurationException, SAXNotRecognizedException, SAXNotSupportedException {
    java.setFeature(name, value);
  }

  @Override
  public boolean getFeature(String name)
      throws ParserConfigurationException, SAXNotRecognizedException, SAXNotSupportedException {
    return java.getFeature(name);
  }
}

package org.powerdom.formats.psse;

import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** PSS/E's RAWX files, which hold the records of a RAW file as JSON tables. */
@Component
public final class RawxReader implements NetworkReader {
  private static final Pattern NETWORK =
      Pattern.compile("\"network\"\\s*+:\\s*+\\{", Pattern.CASE_INSENSITIVE);
  private static final Pattern TABLE =
      Pattern.compile("\"(?:caseid|fields)\"\\s*+:", Pattern.CASE_INSENSITIVE);

  @Override
  public String format() {
    return "rawx";
  }

  @Override
  public List<String> extensions() {
    return List.of("rawx");
  }

  @Override
  public Match recognize(Source source) {
    String head = source.head();
    boolean marked =
        head.stripLeading().startsWith("{")
            && NETWORK.matcher(head).find()
            && TABLE.matcher(head).find();
    return marked ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Network read(Source source) throws InputException {
    return RawxParser.read(source);
  }
}

package org.powerdom.formats.cdf;

import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** The IEEE Common Data Format of 1973. */
@Component
public final class CdfReader implements NetworkReader {
  private static final Pattern MARK =
      Pattern.compile("(?im)^[ \\t]*+BUS[ \\t]++DATA[ \\t]++FOLLOWS");

  @Override
  public String format() {
    return "cdf";
  }

  @Override
  public List<String> extensions() {
    return List.of("cdf", "cf", "txt");
  }

  @Override
  public Match recognize(Source source) {
    return !source.binary() && MARK.matcher(source.head()).find() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Network read(Source source) throws InputException {
    return new CdfParser(source).read();
  }
}

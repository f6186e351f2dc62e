package org.powerdom.formats.mat;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.NetworkReader;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** MATPOWER cases in MATLAB's binary MAT files, versions 5 to 7. */
@Component
public final class MatReader implements NetworkReader {
  @Override
  public String format() {
    return "mat";
  }

  @Override
  public List<String> extensions() {
    return List.of("mat");
  }

  @Override
  public Match recognize(Source source) {
    String head = source.head();
    boolean marked =
        head.startsWith("MATLAB 5.0 MAT-file")
            || head.startsWith("MATLAB 7.3 MAT-file")
            || (source.binary()
                && (head.startsWith("\1IM", 125) || head.startsWith("\1\0MI", 124)));
    return marked ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Network read(Source source) throws InputException {
    if (source.head().startsWith("MATLAB 7.3")) {
      throw source.error(
          0, "a MAT file of version 7.3 is HDF5, which is not read; save it again with '-v7'");
    }
    return MatCase.toNetwork(BoundedReader.variables(source), source);
  }
}

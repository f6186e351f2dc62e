package org.powerdom.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A row of a sheet of sites.
 *
 * @param line where the row starts, counted from one
 * @param bus the bus as the row writes it
 * @param readings the names that a spreadsheet may have turned into that, such as 12 for 12.0
 * @param cost what a new sensor costs there, if the row says; never negative
 * @param status whether the site can take a new sensor
 */
public record Site(
    int line, String bus, List<String> readings, Optional<BigDecimal> cost, Status status) {
  /** Whether a site can take a new sensor. */
  public enum Status {
    /** It can. */
    OPEN,
    /** It has one already. */
    INSTALLED,
    /** It cannot. */
    FORBIDDEN
  }

  /** Copies the list. */
  public Site {
    readings = List.copyOf(readings);
  }
}

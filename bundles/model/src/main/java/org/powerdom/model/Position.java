package org.powerdom.model;

/**
 * Where a node is drawn, in its file's own units.
 *
 * @param x the first coordinate: on a map, the longitude
 * @param y the second coordinate: on a map, the latitude
 */
public record Position(double x, double y) {
  /** Refuses coordinates that are not finite. */
  public Position {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("a position must be finite, not " + x + ", " + y);
    }
  }
}

package org.powerdom.report.drawing;

/** A straight line from one point to another. */
record Segment(double x1, double y1, double x2, double y2) {
  double length() {
    return Math.hypot(x2 - x1, y2 - y1);
  }

  /** This line, ending so much earlier, but not before it starts. */
  Segment shortened(double by) {
    double kept = by < length() ? 1 - by / length() : 0;
    return new Segment(x1, y1, x1 + kept * (x2 - x1), y1 + kept * (y2 - y1));
  }

  String path() {
    return "M" + Svg.point(x1, y1) + "L" + Svg.point(x2, y2);
  }

  /** The path of a triangle of this length whose tip is the end of the line. */
  String arrowhead(double size) {
    Segment shaft = shortened(size);
    double dx = 0.42 * (y2 - shaft.y2);
    double dy = 0.42 * (shaft.x2 - x2);
    Segment base = new Segment(shaft.x2 + dx, shaft.y2 + dy, shaft.x2 - dx, shaft.y2 - dy);
    return base.path() + "L" + Svg.point(x2, y2) + "Z";
  }
}

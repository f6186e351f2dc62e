package org.powerdom.certificate;

/** What is known of a least cost, in units: it is from {@code low} to {@code high}. */
record Range(long low, long high) {
  boolean isExact() {
    return low >= high;
  }

  Range and(Range other) {
    return new Range(Math.max(low, other.low), Math.min(high, other.high));
  }
}

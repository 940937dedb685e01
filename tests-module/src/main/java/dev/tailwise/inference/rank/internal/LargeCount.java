package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.PValue;

/**
 * A number of arrangements, significand·2^exponent, which may be far beyond the range of a double.
 */
record LargeCount(double significand, int exponent) {
  static final LargeCount ZERO = new LargeCount(0, 0);
  static final LargeCount ONE = new LargeCount(1, 0);

  static LargeCount of(double count) {
    return scaled(count, 0);
  }

  /**
   * Returns the binomial coefficients C(n, k) for k from 0 to a bound. They are exact while a
   * double holds them.
   */
  static LargeCount[] binomials(int n, int most) {
    LargeCount[] row = new LargeCount[Math.min(n, most) + 1];
    row[0] = ONE;
    for (int k = 1; k < row.length; k++) {
      row[k] = scaled(row[k - 1].significand * (n - k + 1) / k, row[k - 1].exponent);
    }
    return row;
  }

  LargeCount times(LargeCount other) {
    return scaled(significand * other.significand, exponent + other.exponent);
  }

  LargeCount plus(LargeCount other) {
    int larger = Math.max(exponent, other.exponent);
    return scaled(
        Math.scalb(significand, exponent - larger)
            + Math.scalb(other.significand, other.exponent - larger),
        larger);
  }

  double doubleValue() {
    return Math.scalb(significand, exponent);
  }

  /** Returns this count divided by a total that is at least as large. */
  PValue shareOf(LargeCount all) {
    double ratio = significand / all.significand;
    double share = Math.scalb(ratio, exponent - all.exponent);
    return share >= Double.MIN_NORMAL
        ? PValue.of(Math.min(1, share))
        : PValue.ofLog(Math.log(ratio) + (exponent - all.exponent) * Math.log(2));
  }

  private static LargeCount scaled(double value, int exponent) {
    int more = Math.getExponent(value);
    return value == 0 ? ZERO : new LargeCount(Math.scalb(value, -more), exponent + more);
  }
}

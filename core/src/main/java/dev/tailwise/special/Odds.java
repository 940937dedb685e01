package dev.tailwise.special;

/**
 * The argument of an incomplete beta function given by its odds, x / (1 − x) = u v / w. The three
 * are positive and finite; the odds themselves may lie far outside the range of a double. With v =
 * 1 it also holds the ratio of a gamma variable to its scale.
 *
 * @param significand the odds over 2^exponent
 * @param exponent the power of two taken out of the odds
 */
record Odds(DoubleDouble significand, int exponent) {
  static Odds of(double u, double v, double w) {
    DoubleDouble significand = DoubleDouble.product(fraction(u), fraction(v)).divide(fraction(w));
    return new Odds(significand, exponent(u) + exponent(v) - exponent(w));
  }

  /** Whether the odds p / w can be worked with as they are, with no danger to the low parts. */
  static boolean isModerate(double p, double w) {
    return p > 1e-90 && p < 1e90 && w > 1e-90 && w < 1e90;
  }

  /** Returns the smaller of x and 1 − x, for moderate odds. */
  static double smallerShare(double u, double v, double w) {
    double p = u * v;
    return Math.min(p, w) / (p + w);
  }

  /** Returns the rounding error of {@link #smallerShare}. */
  static double smallerShareError(double u, double v, double w, double share) {
    double p = u * v;
    double pLo = Fused.multiplyAdd(u, v, -p);
    double total = p + w;
    double totalLo = Elementary.sumError(p, w, total) + pLo;
    return (Fused.multiplyAdd(-share, total, Math.min(p, w))
            + Fused.quickest(-share, totalLo, p > w ? 0 : pLo))
        / total;
  }

  private static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 64 : Math.getExponent(x);
  }

  private static double fraction(double x) {
    return Math.scalb(x, -exponent(x));
  }

  boolean exceedsOne() {
    return Math.scalb(significand.hi(), exponent) > 1;
  }

  /** Returns the odds of 1 − x. */
  Odds reciprocal() {
    return new Odds(DoubleDouble.ONE.divide(significand), -exponent);
  }

  /** Returns u v / w, which may underflow or overflow. */
  DoubleDouble value() {
    return significand.scalb(exponent);
  }

  /** Returns x, for odds of at most one; it may underflow. */
  DoubleDouble probability() {
    DoubleDouble odds = value();
    return odds.divide(odds.add(1));
  }

  DoubleDouble log() {
    return significand.log().add(DoubleDouble.LOG_TWO.multiply(exponent));
  }
}

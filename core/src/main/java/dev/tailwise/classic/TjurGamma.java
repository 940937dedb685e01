package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/** Tjur's log gamma at halves, and his gamma distribution of shape f/2. */
final class TjurGamma {
  private static final int LAST_SUMMED = 500;

  /** From here on the tail for f = 1, which Lemma 1 leaves over, is below 10⁻¹⁸. */
  private static final double FIRST_DOWNWARD = 42;

  private static final DoubleDouble LOG_ROOT_PI = DoubleDouble.PI.log().multiply(0.5);
  private static final DoubleDouble LOG_ROOT_TWO_PI =
      LOG_ROOT_PI.add(DoubleDouble.LOG_TWO.multiply(0.5));
  private static final DoubleDouble[] SUMMED = summedLogarithms();

  private TjurGamma() {}

  /** ln Γ(f/2): a sum of logarithms up to f = 500, then Stirling's formula with two more terms. */
  static DoubleDouble logGamma(long f) {
    if (f <= LAST_SUMMED) {
      return SUMMED[(int) f];
    }
    double y = f / 2.0;
    return DoubleDouble.of(y)
        .log()
        .multiply(y - 0.5)
        .add(-y)
        .add(LOG_ROOT_TWO_PI)
        .add(1 / (12 * y) - 1 / (360 * y * y * y));
  }

  static Tails tails(long f, DoubleDouble y) {
    if (y.hi() == 0) {
      return Tails.BELOW_SUPPORT;
    }
    if (y.hi() == Double.POSITIVE_INFINITY) {
      return Tails.ABOVE_SUPPORT;
    }
    return y.hi() >= FIRST_DOWNWARD && y.hi() >= f / 2.0 ? downward(f, y) : upward(f, y);
  }

  /** The logarithm of y^(f/2 − 1) e⁻ʸ / Γ(f/2). */
  static DoubleDouble logDensity(long f, DoubleDouble y) {
    return y.log().multiply(f / 2.0 - 1).subtract(y).subtract(logGamma(f));
  }

  /** Lemma 1: the upper tail, lowering f by two a term until it is 1 or 2. */
  private static Tails downward(long f, DoubleDouble y) {
    DoubleDouble inverse = DoubleDouble.of(0.5).divide(y);
    DoubleDouble upper =
        TjurSeries.sum(logDensity(f, y), k -> inverse.multiply(Math.max(0, f - 2.0 * k)));
    return Tails.ofLower(upper).swapped();
  }

  /** Lemma 2: the lower tail, raising f by two a term. */
  private static Tails upward(long f, DoubleDouble y) {
    return Tails.ofLower(TjurSeries.sum(logDensity(f + 2, y), k -> y.divide(f / 2.0 + k)));
  }

  private static DoubleDouble[] summedLogarithms() {
    DoubleDouble[] sums = new DoubleDouble[LAST_SUMMED + 1];
    sums[1] = LOG_ROOT_PI;
    sums[2] = DoubleDouble.ZERO;
    for (int f = 3; f <= LAST_SUMMED; f++) {
      sums[f] = sums[f - 2].add(DoubleDouble.of((f - 2) / 2.0).log());
    }
    return sums;
  }
}

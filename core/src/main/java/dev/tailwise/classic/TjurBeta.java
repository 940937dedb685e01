package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/** Tjur's beta distribution with shapes a = f₁/2 and b = f₂/2. */
final class TjurBeta {
  /** Below this f₁ + f₂ Lemma 4 converges too slowly; from it on, Lemma 3 cancels too much. */
  private static final int FIRST_LARGE_TOTAL = 41;

  /** A first term of Lemma 4 below e⁻¹⁰⁰, beyond the mean, leaves an upper tail below 10⁻²⁵. */
  private static final double LOG_OF_NEGLIGIBLE_TERM = -100;

  private TjurBeta() {}

  static Tails tails(long f1, long f2, BetaPoint point) {
    if (point.x().hi() > point.y().hi()) {
      return tails(f2, f1, point.swapped()).swapped();
    }
    if (point.x().hi() == 0) {
      return Tails.BELOW_SUPPORT;
    }
    return f1 + f2 < FIRST_LARGE_TOTAL ? powerSeries(f1, f2, point) : oddsSeries(f1, f2, point);
  }

  /** ln B(f₁/2, f₂/2). */
  static DoubleDouble logBeta(long f1, long f2) {
    return TjurGamma.logGamma(f1).add(TjurGamma.logGamma(f2)).subtract(TjurGamma.logGamma(f1 + f2));
  }

  /** Lemma 3: the binomial series of (1 − x)^(b − 1), integrated term by term. */
  private static Tails powerSeries(long f1, long f2, BetaPoint point) {
    double a = f1 / 2.0;
    double b = f2 / 2.0;
    return Tails.ofLower(
        TjurSeries.sum(
            logLeadingPower(f1, f2, point),
            k -> point.x().multiply((k - b) * (a + k - 1)).divide(k * (a + k))));
  }

  /** Lemma 4: a series in the odds x/(1 − x), which alternates once k passes b. */
  private static Tails oddsSeries(long f1, long f2, BetaPoint point) {
    double a = f1 / 2.0;
    double b = f2 / 2.0;
    DoubleDouble logFirst = logLeadingPower(f1, f2, point).add(point.y().log().multiply(b - 1));
    if (point.x().hi() > a / (a + b) && logFirst.hi() < LOG_OF_NEGLIGIBLE_TERM) {
      // The terms would climb from there to a sum of 1, through more than a double's range.
      return Tails.ABOVE_SUPPORT;
    }
    DoubleDouble odds = point.x().divide(point.y());
    return Tails.ofLower(TjurSeries.sum(logFirst, k -> odds.multiply(b - k).divide(a + k)));
  }

  /** The logarithm of xᵃ / (a B(a, b)). */
  private static DoubleDouble logLeadingPower(long f1, long f2, BetaPoint point) {
    return point
        .x()
        .log()
        .multiply(f1 / 2.0)
        .add(TjurGamma.logGamma(f1 + f2))
        .subtract(TjurGamma.logGamma(f1 + 2))
        .subtract(TjurGamma.logGamma(f2));
  }
}

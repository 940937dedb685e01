package dev.tailwise.special;

/**
 * The regularised incomplete gamma functions P(a, x) and Q(a, x) = 1 − P(a, x), for 1e-101 ≤ a ≤
 * 1e300 and 0 ≤ x ≤ ∞. This class picks the region; each method has a class of its own.
 */
public final class IncompleteGamma {
  private IncompleteGamma() {}

  /** {@return the tail at x} */
  public static double of(Tail tail, double a, double x) {
    return of(tail, a, x, 0);
  }

  /** {@return the tail at x + xLo} */
  public static double of(Tail tail, double a, double x, double xLo) {
    if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return tail.fromLower(x == 0 ? 0 : 1);
    }
    // The tail away from the mean is at most 0.64 for a ≥ 1, so the other is safely one minus it.
    double excess = (x - a) + xLo;
    boolean upper = excess >= 0;
    if (upper && FiniteSum.covers(a, x) && xLo == 0) {
      // Whole degrees of freedom: up to 60, the sum is shorter than the fraction.
      return tail.fromUpper(FiniteSum.gammaUpper(a, x));
    }
    double scaled;
    if (UniformExpansion.covers(a, excess)) {
      // Near the mean the series and the fraction take more terms the larger a is.
      scaled =
          UniformExpansion.scaledTail(Deviance.of(a, x, xLo), (upper ? 1 : -1) / Math.sqrt(a), 0);
    } else if (a < 1 && x <= 1) {
      // The fraction takes about 90/x terms, and here even the tail below the mean may be near 1.
      upper = false;
      scaled = LogGamma.stirlingFactor(a) * PowerSeries.gamma(a, x);
      double lower = scaled * Deviance.decay(a, x, xLo);
      if (lower > SmallShape.LOWER_TAIL_ABOVE) {
        return tail.fromUpper(SmallShape.gammaUpper(a, x, Math.log(x) + xLo / x));
      }
    } else if (upper) {
      // Above the mean the fraction is short, and the series would give the larger tail.
      scaled = a * LogGamma.stirlingFactor(a) * GammaFraction.upper(a, excess);
    } else {
      // Below the mean every term of the series is less than the one before.
      scaled = LogGamma.stirlingFactor(a) * PowerSeries.gamma(a, x);
    }
    if (tail == (upper ? Tail.LOG_UPPER : Tail.LOG_LOWER)) {
      // The factor underflows only beside a deviance above 1e200.
      return Math.log(Math.max(scaled, Double.MIN_NORMAL)) - Deviance.of(a, x, xLo);
    }
    double value = scaled * Deviance.decay(a, x, xLo);
    return upper ? tail.fromUpper(value) : tail.fromLower(value);
  }

  /** {@return the tail at x / scale, for positive finite x and scale, even if that underflows} */
  public static double atRatio(Tail tail, double a, double x, double scale) {
    double ratio = x / scale;
    if (ratio > VanishingArgument.LIMIT && x > VanishingArgument.LIMIT) {
      return of(tail, a, ratio, Fused.multiplyAdd(-ratio, scale, x) / scale);
    }
    return atTinyRatio(tail, a, Odds.of(x, 1, scale));
  }

  private static double atTinyRatio(Tail tail, double a, Odds ratio) {
    DoubleDouble x = ratio.value();
    return x.hi() < VanishingArgument.LIMIT
        ? VanishingArgument.gammaTail(tail, a, ratio.log())
        : of(tail, a, x.hi(), x.lo());
  }
}

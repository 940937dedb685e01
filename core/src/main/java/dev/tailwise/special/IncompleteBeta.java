package dev.tailwise.special;

/**
 * The regularised incomplete beta function I(x; a, b) and its complement, for shapes from 1e-101 to
 * 1e300. This class picks the region; each method has a class of its own.
 *
 * <p>The smaller of x and y = 1 − x is the one that holds the digits, so each entry point first
 * reflects, by I(x; a, b) = 1 − I(y; b, a), to an argument of at most 1/2.
 */
public final class IncompleteBeta {
  private IncompleteBeta() {}

  /** {@return the tail at x, for 0 ≤ x ≤ 1} */
  public static double of(Tail tail, double a, double b, double x) {
    return x <= 0.5 ? onLowerHalf(tail, a, b, x, 0) : onLowerHalf(tail.opposite(), b, a, 1 - x, 0);
  }

  /** {@return the tail at x, given with its complement y} */
  public static double of(Tail tail, double a, double b, DoubleDouble x, DoubleDouble y) {
    return x.hi() <= y.hi()
        ? onLowerHalf(tail, a, b, x.hi(), x.lo())
        : onLowerHalf(tail.opposite(), b, a, y.hi(), y.lo());
  }

  /** {@return the tail at x = uv / (uv + w), for positive finite u, v and w of any size} */
  public static double atOdds(Tail tail, double a, double b, double u, double v, double w) {
    if (!Odds.isModerate(u * v, w)) {
      return atExtremeOdds(tail, a, b, Odds.of(u, v, w));
    }
    double x = Odds.smallerShare(u, v, w);
    double xLo = Odds.smallerShareError(u, v, w, x);
    return u * v > w ? onLowerHalf(tail.opposite(), b, a, x, xLo) : onLowerHalf(tail, a, b, x, xLo);
  }

  private static double atExtremeOdds(Tail tail, double a, double b, Odds odds) {
    return odds.exceedsOne()
        ? atSmallOdds(tail.opposite(), b, a, odds.reciprocal())
        : atSmallOdds(tail, a, b, odds);
  }

  private static double atSmallOdds(Tail tail, double a, double b, Odds odds) {
    DoubleDouble x = odds.probability();
    return VanishingArgument.covers(a, b, x.hi())
        ? VanishingArgument.betaTail(tail, a, b, odds.log())
        : onLowerHalf(tail, a, b, x.hi(), x.lo());
  }

  private static double onLowerHalf(Tail tail, double a, double b, double x, double xLo) {
    if (VanishingArgument.covers(a, b, x)) {
      return x == 0
          ? tail.fromLower(0)
          : VanishingArgument.betaTail(tail, a, b, DoubleDouble.sum(x, xLo).log());
    }
    double n = a + b;
    double mean = n * x;
    double meanLo = BinomialTerm.meanError(a, b, x, xLo);
    if (a == 0.5 && b >= 10 && mean > 0.125) {
      // Student's t. The expansion reaches 1e-16 from 20 degrees of freedom, and from t = 1/2 on
      // the upper tail is below 0.63, so the lower is safely one minus it.
      return StudentExpansion.of(tail, b, x, xLo);
    }
    double variance = BinomialTerm.variance(a, b);
    // For shapes ≥ 1 the tail away from the mean is at most 0.64, so one minus it loses nothing.
    double excess = (mean - a) + meanLo;
    boolean upper = excess > 0;
    double scaled;
    if (UniformExpansion.covers(variance, excess)) {
      // Near the mean the fraction takes more terms the larger both shapes are.
      double alpha = (upper ? b - a : a - b) / n / Math.sqrt(variance);
      scaled = UniformExpansion.scaledTail(BinomialTerm.deviance(a, b, mean, meanLo), alpha, 1 / n);
    } else if (a < 1 && mean <= 1) {
      // The fraction takes up to 90/mean terms, and here the tail away from the mean may be near 1.
      upper = false;
      scaled = BinomialTerm.peak(a, b) * (b / n) * PowerSeries.beta(a, b, x);
      double lower = scaled * BinomialTerm.decay(a, b, mean, meanLo);
      if (lower > SmallShape.LOWER_TAIL_ABOVE) {
        return tail.fromUpper(SmallShape.betaUpper(a, b, x, Math.log(mean) + meanLo / mean));
      }
    } else {
      // Elsewhere the fraction is short, from the side of the mean where x lies. A whole shape ends
      // it.
      double fraction =
          BetaFraction.lower(upper ? b : a, upper ? a : b, upper ? 1 - x : x, Math.abs(excess));
      scaled = BinomialTerm.peak(a, b) * variance * fraction;
    }
    if (tail == (upper ? Tail.LOG_UPPER : Tail.LOG_LOWER)) {
      // The factor underflows only beside a deviance above 1e200.
      return Math.log(Math.max(scaled, Double.MIN_NORMAL))
          - BinomialTerm.deviance(a, b, mean, meanLo);
    }
    double value = scaled * BinomialTerm.decay(a, b, mean, meanLo);
    return upper ? tail.fromUpper(value) : tail.fromLower(value);
  }
}

package dev.tailwise.special;

/**
 * The densities of log X for a gamma variable and of the log odds of a beta variable. They are the
 * leading factors of the incomplete functions; divided by a statistic, they give its density.
 */
public final class LogScaleDensity {
  private LogScaleDensity() {}

  /** {@return z^a exp(−z) / Γ(a) at z = x / scale, for positive finite x and scale} */
  public static double gamma(double a, double x, double scale) {
    return gamma(a, x, scale, false);
  }

  /** {@return the logarithm of {@link #gamma(double, double, double)}} */
  public static double logGamma(double a, double x, double scale) {
    return gamma(a, x, scale, true);
  }

  private static double gamma(double a, double x, double scale, boolean asLog) {
    DoubleDouble z =
        x > VanishingArgument.LIMIT
            ? DoubleDouble.quotient(x, scale)
            : Odds.of(x, 1, scale).value();
    if (z.hi() < VanishingArgument.LIMIT) {
      return times(a, VanishingArgument.logPoissonTerm(a, Odds.of(x, 1, scale).log()), asLog);
    }
    if (z.hi() == Double.POSITIVE_INFINITY) {
      return asLog ? Double.NEGATIVE_INFINITY : 0;
    }
    double peak = a * LogGamma.stirlingFactor(a);
    return asLog
        ? Math.log(peak) - Deviance.of(a, z.hi(), z.lo())
        : peak * Deviance.decay(a, z.hi(), z.lo());
  }

  /** {@return x^a (1 − x)^b / B(a, b) at x = uv / (uv + w), for positive finite u, v and w} */
  public static double beta(double a, double b, double u, double v, double w) {
    return beta(a, b, u, v, w, false);
  }

  /** {@return the logarithm of {@link #beta(double, double, double, double, double)}} */
  public static double logBeta(double a, double b, double u, double v, double w) {
    return beta(a, b, u, v, w, true);
  }

  private static double beta(double a, double b, double u, double v, double w, boolean asLog) {
    if (Odds.isModerate(u * v, w)) {
      double x = Odds.smallerShare(u, v, w);
      double xLo = Odds.smallerShareError(u, v, w, x);
      return u * v > w ? onLowerHalf(b, a, x, xLo, asLog) : onLowerHalf(a, b, x, xLo, asLog);
    }
    Odds odds = Odds.of(u, v, w);
    return odds.exceedsOne()
        ? atSmallOdds(b, a, odds.reciprocal(), asLog)
        : atSmallOdds(a, b, odds, asLog);
  }

  private static double atSmallOdds(double a, double b, Odds odds, boolean asLog) {
    DoubleDouble x = odds.probability();
    return VanishingArgument.covers(a, b, x.hi())
        ? times(
            BinomialTerm.variance(a, b), VanishingArgument.logBinomialTerm(a, b, odds.log()), asLog)
        : onLowerHalf(a, b, x.hi(), x.lo(), asLog);
  }

  private static double onLowerHalf(double a, double b, double x, double xLo, boolean asLog) {
    double mean = (a + b) * x;
    double meanLo = BinomialTerm.meanError(a, b, x, xLo);
    double peak = BinomialTerm.variance(a, b) * BinomialTerm.peak(a, b);
    return asLog
        ? Math.log(peak) - BinomialTerm.deviance(a, b, mean, meanLo)
        : peak * BinomialTerm.decay(a, b, mean, meanLo);
  }

  private static double times(double factor, DoubleDouble log, boolean asLog) {
    return asLog ? Math.log(factor) + log.hi() : factor * log.exp().hi();
  }
}

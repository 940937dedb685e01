package dev.tailwise.special;

/**
 * The incomplete gamma and beta functions at an x so small that it is given by its logarithm. The
 * lower tail is then its leading factor alone, a power of x, and need not be small: with 0.1
 * degrees of freedom, t = 1e300 has x = 1e-601 and a tail of 4e-31.
 */
final class VanishingArgument {
  /** Below this the low part of a number starts to underflow. */
  static final double LIMIT = 1e-280;

  private VanishingArgument() {}

  /** Whether x, or the mean (a + b) x, is below the limit. */
  static boolean covers(double a, double b, double x) {
    return x < LIMIT || (a + b) * x < LIMIT;
  }

  static double gammaTail(Tail tail, double a, DoubleDouble logX) {
    DoubleDouble logLower = logPoissonTerm(a, logX);
    return logLower.hi() > Math.log(SmallShape.LOWER_TAIL_ABOVE)
        ? tail.fromUpper(SmallShape.gammaUpper(a, 0, logX.hi()))
        : fromLogLower(tail, logLower);
  }

  static double betaTail(Tail tail, double a, double b, DoubleDouble logX) {
    DoubleDouble logMean = logX.add(DoubleDouble.sum(a, b).log());
    if (logMean.hi() > Math.log(1e-30 * Math.max(1, a))) {
      // Only a b above 1e150 a can lift the mean so far, and there the gamma limit is exact.
      DoubleDouble mean = logMean.exp();
      return IncompleteGamma.of(tail, a, mean.hi(), mean.lo());
    }
    DoubleDouble logShare = DoubleDouble.of(b).log().subtract(DoubleDouble.sum(a, b).log());
    DoubleDouble logLower = logBinomialTerm(a, b, logX).add(logShare);
    return logLower.hi() > Math.log(SmallShape.LOWER_TAIL_ABOVE)
        ? tail.fromUpper(SmallShape.betaUpper(a, b, 0, logMean.hi()))
        : fromLogLower(tail, logLower);
  }

  static DoubleDouble logPoissonTerm(double a, DoubleDouble logX) {
    return deviance(a, logX).negate().add(Math.log(LogGamma.stirlingFactor(a)));
  }

  static DoubleDouble logBinomialTerm(double a, double b, DoubleDouble logX) {
    DoubleDouble logMean = logX.add(DoubleDouble.sum(a, b).log());
    DoubleDouble otherMean = DoubleDouble.of(a).subtract(logMean.exp()).add(b);
    double moderate =
        Math.log(BinomialTerm.peak(a, b)) - Deviance.of(b, otherMean.hi(), otherMean.lo());
    return deviance(a, logMean).negate().add(moderate);
  }

  private static DoubleDouble deviance(double a, DoubleDouble logMean) {
    return DoubleDouble.of(a).log().subtract(logMean).subtract(1).multiply(a).add(logMean.exp());
  }

  private static double fromLogLower(Tail tail, DoubleDouble logLower) {
    return tail == Tail.LOG_LOWER ? logLower.hi() : tail.fromLower(logLower.exp().hi());
  }
}

package dev.tailwise.special;

/**
 * x^a y^b Γ(a + b + 1) / (Γ(a + 1) Γ(b + 1)) with y = 1 − x: the binomial mass at a successes and b
 * failures. Times ab / (a + b) it is x^a y^b / B(a, b), the leading factor of the incomplete beta
 * function. The counts need not be whole, and may be zero.
 *
 * <p>With n = a + b it is a moderate factor times exp(−D(a, nx) − D(b, ny)); see {@link Deviance}.
 */
public final class BinomialTerm {
  private BinomialTerm() {}

  /** {@return the term, for 0 ≤ x ≤ 1} */
  public static double of(double a, double b, double x) {
    return x <= 0.5 ? onLowerHalf(a, b, x, 0, false) : onLowerHalf(b, a, 1 - x, 0, false);
  }

  /** {@return the term, given x and its complement y} */
  public static double of(double a, double b, DoubleDouble x, DoubleDouble y) {
    return x.hi() <= y.hi()
        ? onLowerHalf(a, b, x.hi(), x.lo(), false)
        : onLowerHalf(b, a, y.hi(), y.lo(), false);
  }

  /** {@return the logarithm of the term, for 0 ≤ x ≤ 1} */
  public static double log(double a, double b, double x) {
    return x <= 0.5 ? onLowerHalf(a, b, x, 0, true) : onLowerHalf(b, a, 1 - x, 0, true);
  }

  /** {@return the logarithm of the term, given x and its complement y} */
  public static double log(double a, double b, DoubleDouble x, DoubleDouble y) {
    return x.hi() <= y.hi()
        ? onLowerHalf(a, b, x.hi(), x.lo(), true)
        : onLowerHalf(b, a, y.hi(), y.lo(), true);
  }

  private static double onLowerHalf(double a, double b, double x, double xLo, boolean asLog) {
    if (x == 0 || a + b == 0) {
      double term = a == 0 ? 1 : 0;
      return asLog ? Math.log(term) : term;
    }
    if (VanishingArgument.covers(a, b, x) && a > 0) {
      DoubleDouble log = VanishingArgument.logBinomialTerm(a, b, DoubleDouble.sum(x, xLo).log());
      return asLog ? log.hi() : log.exp().hi();
    }
    double mean = (a + b) * x;
    double meanLo = meanError(a, b, x, xLo);
    return asLog
        ? Math.log(peak(a, b)) - deviance(a, b, mean, meanLo)
        : peak(a, b) * decay(a, b, mean, meanLo);
  }

  /** Returns (a + b)(x + xLo) less the double (a + b) * x. */
  static double meanError(double a, double b, double x, double xLo) {
    double n = a + b;
    double mean = n * x;
    double error =
        Fused.quickest(
            n,
            xLo,
            Fused.quickest(Elementary.sumError(a, b, n), x, Fused.multiplyAdd(n, x, -mean)));
    // A distance from a that is only rounding would, for shapes above 1e60, be many standard
    // deviations.
    return Math.abs((a - mean) - error) < 0x1p-102 * a ? a - mean : error;
  }

  /** {@return ab / (a + b), the binomial variance at the peak, for a + b &gt; 0} */
  public static double variance(double a, double b) {
    return a < b ? a * (b / (a + b)) : b * (a / (a + b));
  }

  /** Returns the term at x = a / (a + b), where it is greatest. */
  static double peak(double a, double b) {
    return LogGamma.stirlingFactor(a)
        * (LogGamma.stirlingFactor(b) / LogGamma.stirlingFactor(a + b));
  }

  /** Returns D(a, nx) + D(b, ny), given the mean nx for an x of at most about 1/2. */
  static double deviance(double a, double b, double mean, double meanLo) {
    double other = b + ((a - mean) - meanLo);
    return Deviance.of(a, mean, meanLo) + Deviance.of(b, other, otherMeanError(a, b, mean, meanLo));
  }

  /** Returns exp(−deviance). */
  static double decay(double a, double b, double mean, double meanLo) {
    double other = b + ((a - mean) - meanLo);
    double otherLo = otherMeanError(a, b, mean, meanLo);
    return a + b <= 1e5 && a * b > 0
        ? Deviance.jointDecay(a, mean, meanLo, b, other, otherLo)
        : Deviance.decay(a, mean, meanLo) * Deviance.decay(b, other, otherLo);
  }

  /** ny is formed as b + (a − nx), which keeps its distance from b however large b is. */
  private static double otherMeanError(double a, double b, double mean, double meanLo) {
    double rough = a - mean;
    double shortfall = rough - meanLo;
    return Elementary.sumError(a, -mean, rough)
        + Elementary.sumError(rough, -meanLo, shortfall)
        + Elementary.sumError(b, shortfall, b + shortfall);
  }
}

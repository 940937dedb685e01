package dev.tailwise.special;

/**
 * Upper tails for a first shape a below 1, whose mass piles up at zero so that the lower tail is
 * near 1 even for small x. Every term of the lower tail's logarithm is then in proportion to a, and
 * the upper tail is −expm1 of their sum (Gautschi 1979).
 */
final class SmallShape {
  /** Up to here, one minus the lower tail loses less than three bits. */
  static final double LOWER_TAIL_ABOVE = 0.85;

  private SmallShape() {}

  /** From P(a, x) = x^a / Γ(a + 1) × (1 + a Σ (−x)^k / (k! (a + k))), for x ≤ 1. */
  static double gammaUpper(double a, double x, double logX) {
    return -Math.expm1(a * logX - LogGamma.ofOnePlus(a) + logSeries(a, 0, x));
  }

  /**
   * From I(x; a, b) = x^a / (a B(a, b)) × (1 + a Σ (1 − b)(2 − b)…(k − b) x^k / (k! (a + k))), for
   * x ≤ 1/2 and a mean (a + b) x ≤ 1.
   */
  static double betaUpper(double a, double b, double x, double logMean) {
    double logFactor = a * logMean - LogGamma.ofOnePlus(a) + LogGamma.ofScaledRatio(b, a);
    return -Math.expm1(logFactor + logSeries(a, x, b * x));
  }

  /** Both series: each term is the one before times x − z/k. */
  private static double logSeries(double a, double x, double z) {
    double product = 1;
    double sum = 0;
    for (int k = 1; k < Convergence.MAX_TERMS; k++) {
      product *= x - z / k;
      double term = product / (a + k);
      sum += term;
      if (Math.abs(term) <= Convergence.TOLERANCE * Math.abs(sum)) {
        return Elementary.log1p(a * sum);
      }
    }
    throw Convergence.failure("The series for a small shape", a, z);
  }
}

package dev.tailwise.special;

/**
 * x^a exp(−x) / Γ(a + 1): the Poisson mass at a count a with mean x, and the leading factor of the
 * incomplete gamma function. The count need not be whole; both are finite and at least zero.
 */
public final class PoissonTerm {
  private PoissonTerm() {}

  /** {@return the term} */
  public static double of(double a, double x) {
    return of(a, x, 0);
  }

  /** {@return the term at x + xLo} */
  public static double of(double a, double x, double xLo) {
    if (x == 0) {
      return a == 0 ? 1 : 0;
    }
    return LogGamma.stirlingFactor(a) * Deviance.decay(a, x, xLo);
  }

  /** {@return the logarithm of the term} */
  public static double log(double a, double x) {
    return log(a, x, 0);
  }

  /** {@return the logarithm of the term at x + xLo} */
  public static double log(double a, double x, double xLo) {
    if (x == 0) {
      return Math.log(of(a, 0));
    }
    return Math.log(LogGamma.stirlingFactor(a)) - Deviance.of(a, x, xLo);
  }
}

package dev.tailwise.special;

/** The logarithm of the gamma function, and the forms of it that do not cancel. */
public final class LogGamma {
  /** From here Stirling's series reaches 1e-18 with the tabulated coefficients. */
  private static final double STIRLING_FROM = 10;

  /** {@link #stirlingFactor} at k/2, for whole degrees of freedom k. */
  private static final double[] HALF_INTEGER_FACTORS = new double[401];

  static {
    for (int k = 0; k < HALF_INTEGER_FACTORS.length; k++) {
      HALF_INTEGER_FACTORS[k] = computeStirlingFactor(0.5 * k);
    }
  }

  private LogGamma() {}

  /** {@return log Γ(x), for finite x &gt; 0} */
  public static double of(double x) {
    if (x < 1) {
      return ofOnePlus(x) - Math.log(x);
    }
    if (x < 2) {
      return ofOnePlus(x - 1);
    }
    if (x < 3) {
      return ofOnePlus(x - 2) + Math.log(x - 1);
    }
    return x * (Math.log(x) - 1) - Math.log(x * stirlingFactor(x));
  }

  /** {@return log B(a, b), with an absolute error of about 1e-16 log Γ(a + b)} */
  public static double ofBeta(double a, double b) {
    return of(a) + of(b) - of(a + b);
  }

  /** Returns log Γ(1 + a), for 0 ≤ a ≤ 1, with its relative accuracy at both ends. */
  static double ofOnePlus(double a) {
    return a * (a - 1) * Coefficients.LOG_GAMMA.at(a);
  }

  /** {@return a^a exp(−a) / Γ(a + 1), for a ≥ 0: it falls from 1 towards 1 / √(2πa)} */
  public static double stirlingFactor(double a) {
    int k = (int) (2 * a);
    return k < HALF_INTEGER_FACTORS.length && k == 2 * a
        ? HALF_INTEGER_FACTORS[k]
        : computeStirlingFactor(a);
  }

  private static double computeStirlingFactor(double a) {
    if (a >= 0.5) {
      double reciprocal = 1 / a;
      return Coefficients.STIRLING_RATIO.at(reciprocal) * Math.sqrt(reciprocal);
    }
    return a == 0 ? 1 : Math.exp(a * (Math.log(a) - 1) - ofOnePlus(a));
  }

  /**
   * Returns log(Γ(b + a) / (Γ(b) (b + a)^a)), for 0 &lt; a ≤ 1, with an error in proportion to a.
   */
  static double ofScaledRatio(double b, double a) {
    double shifted = b;
    double productLessOne = 0;
    while (shifted < STIRLING_FROM) {
      productLessOne += a / shifted * (1 + productLessOne);
      shifted++;
    }
    double u = a / shifted;
    double main = u < 0x1p-60 ? -0.5 * u : (shifted - 0.5) * Elementary.log1p(u) - a;
    double undoShift = a * Math.log((shifted + a) / (b + a)) - Elementary.log1p(productLessOne);
    return main + stirlingSeriesChange(shifted, a) + undoShift;
  }

  /**
   * Stirling's series at b + a less that at b. Each difference of powers comes from a recurrence,
   * which avoids cancellation.
   */
  private static double stirlingSeriesChange(double b, double a) {
    double near = 1 / b;
    double far = 1 / (b + a);
    double difference = -a * near * far;
    double differenceOfSquares = difference * (near + far);
    double power = near;
    double sum = 0;
    for (double coefficient : Coefficients.STIRLING_SERIES) {
      sum += coefficient * difference;
      difference = difference * far * far + power * differenceOfSquares;
      power *= near * near;
    }
    return sum;
  }
}

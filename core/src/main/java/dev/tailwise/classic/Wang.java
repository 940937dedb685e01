package dev.tailwise.classic;

/**
 * Wang's composite procedures (1967): each picks a region, and each region has its formula. The
 * equation numbers and the boundaries are hers.
 */
final class Wang {
  private static final int LAST_SERIES_DF_OF_CHI_SQUARED = 30;
  private static final int LAST_SERIES_DF_OF_T = 16;
  private static final int LAST_SERIES_DF_OF_F = 7;
  private static final double LAST_SERIES_F = 1.01;

  /** Γ(3/2) as she rounds it in (2.4.2). */
  private static final double GAMMA_THREE_HALVES = 0.886225;

  private Wang() {}

  static Tails normal(double u) {
    Tails right = Tails.ofUpper(Hastings.normalUpperTail(Math.abs(u)));
    return u < 0 ? right.swapped() : right;
  }

  static Tails chiSquared(int df, double x) {
    // One degree of freedom is reached from three, in the region that x has for one.
    int m = df == 1 ? 3 : df;
    double step = df == 1 ? Math.sqrt(x / 2) * Math.exp(-x / 2) / GAMMA_THREE_HALVES : 0;
    if (x <= df) {
      return Tails.ofLower(Hastings.chiSquaredLowerTail(m, x) + step);
    }
    if (df <= LAST_SERIES_DF_OF_CHI_SQUARED) {
      double oddPart = m % 2 == 0 ? 0 : Hastings.erfc(Math.sqrt(x / 2));
      return Tails.ofUpper(oddPart + Elderton.series(m, x) - step);
    }
    return wilsonHilferty(df, x);
  }

  /** Fisher's approximation (2.3.1), which she describes and leaves out of the composite. */
  static Tails fisherChiSquared(int df, double x) {
    return normal(Math.sqrt(2 * x) - Math.sqrt(2.0 * df - 1));
  }

  static Tails studentT(int df, double t) {
    if (df <= LAST_SERIES_DF_OF_T) {
      double angle = Math.atan(Math.abs(t) / Math.sqrt(df));
      return Tails.ofLower(FiniteSums.studentSeries(df, angle)).unfolded(t);
    }
    // Zelen and Severo's (3.3.1); hypot keeps t² from overflowing.
    return normal(t * (1 - 0.25 / df) / Math.hypot(1, t / Math.sqrt(2.0 * df)));
  }

  static Tails fisherF(int m, int n, double f) {
    if (f > LAST_SERIES_F && Math.min(m, n) > LAST_SERIES_DF_OF_F) {
      return cubeRootApproximation(m, n, f);
    }
    BetaPoint point = BetaPoint.ofF(m, n, f);
    if (m % 2 == 0) {
      return FiniteSums.evenDenominator(n, m, point.swapped()).swapped(); // (4.2.1)
    }
    if (n % 2 == 0) {
      return FiniteSums.evenDenominator(m, n, point); // (4.2.2)
    }
    return FiniteSums.bothOdd(n, m, point.swapped()).swapped(); // (4.2.3) to (4.2.5)
  }

  /** (2.3.2). */
  private static Tails wilsonHilferty(int df, double x) {
    double variance = 2 / (9.0 * df);
    return normal((Math.cbrt(x / df) - (1 - variance)) / Math.sqrt(variance));
  }

  /** (4.3.1). Here u can fall to −0.15, and her printed rows show that she does not reflect it. */
  private static Tails cubeRootApproximation(int m, int n, double f) {
    double numeratorVariance = 2 / (9.0 * m);
    double denominatorVariance = 2 / (9.0 * n);
    double root = Math.cbrt(f);
    double mean = root * (1 - denominatorVariance) - (1 - numeratorVariance);
    double u = mean / Math.sqrt(numeratorVariance + root * root * denominatorVariance);
    return Tails.ofUpper(Hastings.normalUpperTail(u));
  }
}

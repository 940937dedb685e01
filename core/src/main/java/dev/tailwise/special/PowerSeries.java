package dev.tailwise.special;

/** The lower tails as series of positive terms (DLMF 8.7.1 and 8.17.8). */
final class PowerSeries {
  private PowerSeries() {}

  /** Returns P(a, x) over the Poisson term: 1 + x/(a + 1) + x²/((a + 1)(a + 2)) + …. */
  static double gamma(double a, double x) {
    return sum(a, x, 0);
  }

  /** Returns I(x; a, b) over x^a (1 − x)^b / (a B(a, b)): 1 + (a + b) x/(a + 1) + …. */
  static double beta(double a, double b, double x) {
    return sum(a, (a + b) * x, x);
  }

  /** Term k + 1 is term k times (mean + k x) / (a + k + 1); they are added in pairs. */
  private static double sum(double a, double mean, double x) {
    double term = 1;
    double sum = 0;
    for (double k = 0; k < Convergence.MAX_TERMS; k += 2) {
      double first = Fused.quickest(k, x, mean) / (a + (k + 1));
      double second = Fused.quickest(k + 1, x, mean) / (a + (k + 2));
      sum = Fused.quickest(term, Fused.quickest(first, second, first), sum);
      term *= first * second;
      if (term <= Convergence.TOLERANCE * (1 + sum)) {
        return 1 + sum;
      }
    }
    throw Convergence.failure("The power series", a, mean);
  }
}

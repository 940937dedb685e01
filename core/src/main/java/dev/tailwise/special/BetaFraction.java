package dev.tailwise.special;

/**
 * The continued fraction of DiDonato and Morris (1992) for the incomplete beta function below its
 * mean. It takes λ = a − (a + b) x as given, so none of its terms cancels:
 *
 * <pre>
 * aₖ = k (b − k) x² (a + k − 1)(a + b + k − 1) / (a + 2k − 1)²
 * bₖ = k + k (b − k) x / (a + 2k − 1) + (a + k)(λ + 1 + k (2 − x)) / (a + 2k + 1)
 * </pre>
 *
 * <p>It is summed in the same way as {@link GammaFraction}.
 */
final class BetaFraction {
  private BetaFraction() {}

  /** Returns I(x; a, b) over x^a (1 − x)^b / B(a, b), for a ≥ 1 and λ ≥ 0. */
  static double lower(double a, double b, double x, double lambda) {
    double base = lambda + 1;
    double reciprocal = 1 / (a + 1);
    double denominator = a * reciprocal * base;
    double first = 1 / denominator;
    if (base > 1e18) {
      return first;
    }
    double tolerance = Convergence.TOLERANCE * first;
    double mean = (a + b) * x;
    double share = a * reciprocal;
    double earlier = 1;
    double numerator = 1;
    double sum = 0;
    for (double k = 1; k < Convergence.MAX_TERMS; k++) {
      double common = (b - k) * x * k;
      double partial = common * share * (Math.fma(k - 1, x, mean) * reciprocal);
      double start = Math.fma(common, reciprocal, k);
      reciprocal = 1 / Math.fma(2, k, a + 1);
      share = (a + k) * reciprocal;
      double whole = Math.fma(share, Math.fma(k, 2 - x, base), start);
      double next = Math.fma(whole, denominator, partial * earlier);
      numerator *= -partial;
      double difference = numerator / (next * denominator);
      sum += difference;
      if (Math.abs(difference) <= tolerance) {
        return first + sum;
      }
      earlier = denominator;
      denominator = next;
      if (next > 0x1p300) {
        earlier *= 0x1p-300;
        denominator *= 0x1p-300;
        numerator *= 0x1p-600;
      }
    }
    throw Convergence.failure("The continued fraction of the beta tail", a, x);
  }
}

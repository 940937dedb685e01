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
    double share = a * reciprocal;
    if (base > 1e18) {
      return 1 / (share * base);
    }
    double mean = (a + b) * x;
    double previous = 1;
    double current = share * base;
    double product = 1;
    double sum = 0;
    for (double k = 1; k < Convergence.MAX_TERMS; k += 2) {
      // For each of the two steps: reciprocal = 1 / (a + 2k + 1), and share = (a + k) × reciprocal.
      double common = (b - k) * x * k;
      double numerator = common * share * (Fused.quickest(k - 1, x, mean) * reciprocal);
      double denominator = Fused.quickest(common, reciprocal, k);
      reciprocal = 1 / Fused.quickest(2, k, a + 1);
      share = (a + k) * reciprocal;
      denominator = Fused.quickest(share, Fused.quickest(k, 2 - x, base), denominator);
      double next = Fused.quickest(denominator, current, numerator * previous);
      sum += product * denominator / (next * previous);

      double j = k + 1;
      common = (b - j) * x * j;
      double nextNumerator = common * share * (Fused.quickest(k, x, mean) * reciprocal);
      denominator = Fused.quickest(common, reciprocal, j);
      reciprocal = 1 / Fused.quickest(2, j, a + 1);
      share = (a + j) * reciprocal;
      denominator = Fused.quickest(share, Fused.quickest(j, 2 - x, base), denominator);
      product *= numerator * nextNumerator;
      previous = next;
      current = Fused.quickest(denominator, next, nextNumerator * current);
      if (Math.abs(product) <= Convergence.TOLERANCE * previous * current * sum) {
        return sum;
      }
      if (current > 0x1p300) {
        previous *= 0x1p-300;
        current *= 0x1p-300;
        product *= 0x1p-600;
      }
    }
    throw Convergence.failure("The continued fraction of the beta tail", a, x);
  }
}

package dev.tailwise.special;

/**
 * Legendre's continued fraction for the upper incomplete gamma function: 1 / (b₀ + a₁ / (b₁ + …))
 * with aₖ = k (a − k) and bₖ = x − a + 2k + 1.
 *
 * <p>It is summed as the differences of its convergents, (−a₁)…(−aₖ) / (Bₖ Bₖ₋₁) with Bₖ their
 * denominators. Late rounding errors then touch only small terms, and no step waits for a division.
 */
final class GammaFraction {
  private GammaFraction() {}

  /** Returns Q(a, x) over x^a exp(−x) / Γ(a), given the excess x − a ≥ 0. */
  static double upper(double a, double excess) {
    double base = excess + 1;
    double first = 1 / base;
    if (base > 1e18) {
      return first;
    }
    double tolerance = Convergence.TOLERANCE * first;
    double earlier = 1;
    double denominator = base;
    double numerator = 1;
    double sum = 0;
    for (double k = 1; k < Convergence.MAX_TERMS; k++) {
      double partial = k * (a - k);
      double next = Math.fma(Math.fma(2, k, base), denominator, partial * earlier);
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
    throw Convergence.failure("The continued fraction of the gamma tail", a, a + excess);
  }
}

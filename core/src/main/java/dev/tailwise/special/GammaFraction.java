package dev.tailwise.special;

/**
 * Legendre's continued fraction for the upper incomplete gamma function: 1 / (b₀ + a₁ / (b₁ + …))
 * with aₖ = k (a − k) and bₖ = x − a + 2k + 1.
 *
 * <p>It is summed two steps at a time. With Bₖ the denominators of the convergents, convergent k +
 * 1 less convergent k − 1 is (−a₁)…(−aₖ) bₖ₊₁ / (Bₖ₊₁ Bₖ₋₁), and these do not alternate. So nothing
 * cancels, late rounding errors touch only small terms, and no step waits for a division.
 */
final class GammaFraction {
  private GammaFraction() {}

  /** Returns Q(a, x) over x^a exp(−x) / Γ(a), given the excess x − a ≥ 0. */
  static double upper(double a, double excess) {
    double base = excess + 1;
    if (base > 1e18) {
      return 1 / base;
    }
    double previous = 1;
    double current = base;
    double product = 1;
    double sum = 0;
    for (double k = 1; k < Convergence.MAX_TERMS; k += 2) {
      double numerator = k * (a - k);
      double denominator = Fused.quickest(2, k, base);
      double next = Fused.quickest(denominator, current, numerator * previous);
      sum += product * denominator / (next * previous);
      double nextNumerator = (k + 1) * (a - (k + 1));
      product *= numerator * nextNumerator;
      previous = next;
      current = Fused.quickest(denominator + 2, next, nextNumerator * current);
      if (Math.abs(product) <= Convergence.TOLERANCE * previous * current * sum) {
        return sum;
      }
      if (current > 0x1p300) {
        previous *= 0x1p-300;
        current *= 0x1p-300;
        product *= 0x1p-600;
      }
    }
    throw Convergence.failure("The continued fraction of the gamma tail", a, a + excess);
  }
}

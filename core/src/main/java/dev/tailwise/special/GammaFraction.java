package dev.tailwise.special;

/**
 * Legendre's continued fraction for the upper incomplete gamma function: 1 / (b₀ + a₁ / (b₁ + …))
 * with aₖ = k (a − k) and bₖ = x − a + 2k + 1.
 *
 * <p>It is summed two steps at a time. With Bₖ the denominators of the convergents, number k + 1
 * less number k − 1 is (−a₁)…(−aₖ) bₖ₊₁ / (Bₖ₊₁ Bₖ₋₁), and these do not alternate. So nothing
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
    double earlier = 1;
    double latest = base;
    double product = 1;
    double sum = 0;
    for (double k = 1; k < Convergence.MAX_TERMS; k += 2) {
      double partial = k * (a - k);
      double whole = Math.fma(2, k, base);
      double next = Math.fma(whole, latest, partial * earlier);
      sum += product * whole / (next * earlier);
      double nextPartial = (k + 1) * (a - (k + 1));
      product *= partial * nextPartial;
      earlier = next;
      latest = Math.fma(whole + 2, next, nextPartial * latest);
      if (Math.abs(product) <= Convergence.TOLERANCE * earlier * latest * sum) {
        return sum;
      }
      if (latest > 0x1p300) {
        earlier *= 0x1p-300;
        latest *= 0x1p-300;
        product *= 0x1p-600;
      }
    }
    throw Convergence.failure("The continued fraction of the gamma tail", a, a + excess);
  }
}

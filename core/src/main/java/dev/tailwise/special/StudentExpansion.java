package dev.tailwise.special;

/**
 * The incomplete beta function with a first shape of 1/2, which is Student's t, as a normal tail
 * plus corrections: the expansion of DiDonato and Morris (1992) for one large shape.
 *
 * <p>With ξ = −log(1 − x) and T = b − 1/4, the upper tail is in proportion to the integral of
 * exp(−Ts) s^(−1/2) Σ cₖ s^(2k) from ξ up. Term by term, with z = Tξ, that is
 *
 * <pre>erfc √z + exp(−z) √(z/π) Σ cₖ h₂ₖ / Σ cₖ m₂ₖ,</pre>
 *
 * <p>where m₀ = 1, h₀ = 0, mⱼ₊₁ = (j + 1/2) mⱼ / T and hⱼ₊₁ = ((j + 1/2) hⱼ + ξ^j) / T. The terms
 * fall as powers of ξ/2π, and the smallest is about exp(−2πT).
 */
final class StudentExpansion {
  private StudentExpansion() {}

  /** Returns the tail at x + xLo ≤ 1/2, for b ≥ 10. */
  static double of(Tail tail, double b, double x, double xLo) {
    double head;
    double rest;
    if (x < 0x1p-20) {
      // Here 1 − x would push digits of x out of the low part.
      head = x;
      rest = Fused.quickest(x * x, Fused.quickest(x, Fused.quickest(x, 0.25, 1.0 / 3), 0.5), xLo);
    } else {
      double y = 1 - x;
      head = -SplitLog.head(y);
      rest = -SplitLog.rest(y) - (((1 - y) - x) - xLo) / y;
    }
    double xi = head + rest;
    double product = b * xi;
    double remainder = Fused.quickest(b, (head - xi) + rest, Fused.multiplyAdd(b, xi, -product));
    double z = product - 0.25 * xi;
    double root = Math.sqrt(2 * z);
    double scaled =
        Fused.quickest(
            root * NormalTail.DENSITY_AT_ZERO,
            correction(b - 0.25, xi),
            2 * NormalTail.scaled(root));
    if (tail == Tail.LOG_UPPER) {
      return Math.log(scaled) - z;
    }
    return tail.fromUpper(scaled * Elementary.exp(-z, (z - product) + 0.25 * xi - remainder));
  }

  private static double correction(double t, double xi) {
    double reciprocal = 1 / t;
    double power = reciprocal;
    double h = 0;
    double m = 1;
    double top = 0;
    double bottom = 1;
    double order = 0.5;
    for (int k = 1; k < Coefficients.STUDENT_EXPANSION.length; k++) {
      double second = (order + 1) * reciprocal;
      double growth = order * reciprocal * second;
      h = Fused.quickest(growth, h, power * (second + xi));
      m *= growth;
      double coefficient = Coefficients.STUDENT_EXPANSION[k];
      top = Fused.quickest(coefficient, h, top);
      bottom = Fused.quickest(coefficient, m, bottom);
      // The correction counts about 1 + z times as much as the normal tail does.
      if (Math.abs(coefficient) * h * Fused.quickest(t, xi, 1) < 0x1p-52) {
        return top / bottom;
      }
      power *= xi * xi;
      order += 2;
    }
    throw Convergence.failure("The expansion for Student's t", t, xi);
  }
}

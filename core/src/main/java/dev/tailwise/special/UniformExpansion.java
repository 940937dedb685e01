package dev.tailwise.special;

/**
 * Temme's (1979, 1982) uniform asymptotic expansion, in one form for gamma and beta.
 *
 * <p>Let w be the distance from the mean in units of s, where s² is a for gamma and ab / (a + b)
 * for beta, and let ζ²/2 be the deviance. Then ζ dζ = w dw / (1 + αw − βw²), with α = 1/s and β = 0
 * for gamma, and α = (b − a) / ((a + b) s) and β = 1 / (a + b) for beta. The density of ζ is the
 * normal one times a multiple of ζ/w = Σ fₖ ζ^k. Integrating by parts gives the upper tail as
 *
 * <pre>P(Z &gt; ζ) + φ(ζ) Σ gₖ ζ^k / (1 + g₁),  where gₖ₋₁ = fₖ + (k + 1) gₖ₊₁.</pre>
 *
 * <p>The lower tail is the same with the sign of α changed.
 */
final class UniformExpansion {
  private UniformExpansion() {}

  /**
   * Whether the expansion, cut at ζ^16, is exact to a double. Its terms fall as powers of ζ / (3.5
   * s) and, at the mean, of about 1/s.
   */
  static boolean covers(double variance, double distanceFromMean) {
    return variance >= 200 && Math.abs(distanceFromMean) <= 0.3 * variance;
  }

  /** Returns the tail over exp(−deviance), with α signed for the tail that is wanted. */
  static double scaledTail(double deviance, double alpha, double beta) {
    double zeta = Math.sqrt(2 * deviance);
    // In powers of α² + β, which bounds both, no coefficient underflows.
    double unitSquared = Fused.quickest(alpha, alpha, beta);
    double unit = Math.sqrt(unitSquared);
    double skew = alpha / unit;
    double flatness = beta / unitSquared;
    double sum = 0;
    double next = 0;
    double afterNext = 0;
    for (int k = Coefficients.UNIFORM_EXPANSION.length - 1; k >= 1; k--) {
      double g =
          Fused.quickest((k + 1) * unitSquared, afterNext, taylorCoefficient(k, skew, flatness));
      sum = Fused.quickest(sum, zeta * unit, g);
      afterNext = next;
      next = g;
    }
    double correction = unit * sum / Fused.quickest(unitSquared, afterNext, 1);
    return Fused.quickest(NormalTail.DENSITY_AT_ZERO, correction, NormalTail.scaled(zeta));
  }

  private static double taylorCoefficient(int k, double alpha, double beta) {
    double sum = 0;
    double power = (k & 1) == 0 ? 1 : alpha;
    for (double coefficient : Coefficients.UNIFORM_EXPANSION[k]) {
      sum = Fused.quickest(sum, alpha * alpha, coefficient * power);
      power *= beta;
    }
    return sum;
  }
}

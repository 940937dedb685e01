package dev.tailwise.special;

/**
 * The upper chi-square tail for whole degrees of freedom, as a finite sum of positive terms
 * (Abramowitz and Stegun 26.4.4 and 26.4.5).
 */
final class FiniteSum {
  private FiniteSum() {}

  /** Whether 2a is whole, the table reaches it, and exp(−x) does not underflow. */
  static boolean covers(double a, double x) {
    return a <= 30 && x < 650 && 2 * a == (int) (2 * a);
  }

  /**
   * Q(a, x) = exp(−x) Σ x^j / Γ(j + 1) over j = a − 1, a − 2, … ≥ 0, plus erfc √x if a is not
   * whole.
   */
  static double gammaUpper(double a, double x) {
    int df = (int) (2 * a);
    double sum = 0;
    for (int k = df - 2; k >= 0; k -= 2) {
      sum = Fused.quickest(sum, x, Coefficients.RECIPROCAL_GAMMA[k]);
    }
    if (df % 2 == 1) {
      sum = Fused.quickest(sum, Math.sqrt(x), 2 * NormalTail.scaled(Math.sqrt(2 * x)));
    }
    return sum * Math.exp(-x);
  }
}

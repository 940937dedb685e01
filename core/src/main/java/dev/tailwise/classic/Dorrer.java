package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/**
 * Dorrer's recurrence (1968) for the F cdf. It starts from a closed form on 1 or 2 degrees of
 * freedom each, then raises the denominator's two at a time, then the numerator's.
 *
 * <p>With a = m/2, b = n/2 and g = xᵃ yᵇ / B(a, b), raising b by one adds g/b to the cdf and
 * multiplies g by y(a + b)/b; raising a takes g/a away and multiplies g by x(a + b)/a.
 */
final class Dorrer {
  private static final double SHIFT = 0x1p500;

  private double cdf;

  /**
   * The term g times SHIFT to the power {@code shifts}. From about 2,000 degrees of freedom g falls
   * below the range of a double while b rises, and must come back as a does.
   */
  private double term;

  private int shifts;

  private Dorrer(double cdf, double term) {
    this.cdf = cdf;
    this.term = term;
  }

  static double cdf(int m, int n, BetaPoint point) {
    double a = m % 2 == 0 ? 1 : 0.5;
    double b = n % 2 == 0 ? 1 : 0.5;
    Dorrer recurrence = start(a, b, point.x().hi(), point.y().hi());
    for (; b < n / 2.0; b++) {
      recurrence.step(1 / b, (a + b) / b, point.y());
    }
    for (; a < m / 2.0; a++) {
      recurrence.step(-1 / a, (a + b) / a, point.x());
    }
    return recurrence.cdf;
  }

  private static Dorrer start(double a, double b, double x, double y) {
    double rootX = Math.sqrt(x);
    double rootY = Math.sqrt(y);
    if (a == 1) {
      return b == 1 ? new Dorrer(x, x * y) : new Dorrer(1 - rootY, x * rootY / 2);
    }
    return b == 1
        ? new Dorrer(rootX, rootX * y / 2)
        : new Dorrer(2 / Math.PI * Math.atan2(rootX, rootY), rootX * rootY / Math.PI);
  }

  private void step(double weight, double ratio, DoubleDouble variable) {
    if (shifts == 0) {
      cdf += weight * term;
    }
    term = FiniteSums.times(term * ratio, variable);
    if (term < 1 / SHIFT) {
      term *= SHIFT;
      shifts++;
    } else if (term > 1 && shifts > 0) {
      term /= SHIFT;
      shifts--;
    }
  }
}

package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;
import dev.tailwise.special.Fused;

/**
 * The finite sums for F(n, m) on whole degrees of freedom, in Grzegórski's notation. They are also
 * Zelen and Severo's series, which Wang uses. All come from integrating the beta density by parts.
 */
final class FiniteSums {
  /** Even 10⁹ further terms, each below this share of the sum, cannot change it. */
  private static final double NEGLIGIBLE = 1e-30;

  private static final double LEAST_PLAIN_POWER = 1e-300;

  private FiniteSums() {}

  /** For even m the cdf is x^(n/2) [1 + (n/2) y + n(n + 2)/(2·4) y² + …], to m/2 terms. */
  static Tails evenDenominator(int n, int m, BetaPoint point) {
    return Tails.ofLower(rescaledSum(n, m, point));
  }

  /**
   * For odd n and m the cdf is that of F(n, 1), a series in θ = arctan √(y/x), plus (2/π) √y (n −
   * 1)!!/(n − 2)!! x^(n/2) [1 + (n + 1)/3 y + (n + 1)(n + 3)/(3·5) y² + …], to (m − 1)/2 terms.
   */
  static Tails bothOdd(int n, int m, BetaPoint point) {
    double sine = Math.sqrt(point.y().hi());
    double angle = Math.atan2(sine, Math.sqrt(point.x().hi()));
    double factorials = 1;
    for (int k = 3; k <= n; k += 2) {
      factorials *= (k - 1.0) / (k - 2);
    }
    double added = 2 / Math.PI * sine * factorials * rescaledSum(n, m, point);
    return Tails.ofUpper(studentSeries(n, angle, point.x()) - added);
  }

  /** P(|T| ≤ √df tan θ) for Student's T, Wang's (3.2.1) and (3.2.2). */
  static double studentSeries(int df, double angle) {
    double cosine = Math.cos(angle);
    return studentSeries(df, angle, DoubleDouble.product(cosine, cosine));
  }

  private static double studentSeries(int df, double angle, DoubleDouble cosineSquared) {
    boolean even = df % 2 == 0;
    double term = even ? 1 : Math.sqrt(cosineSquared.hi());
    double sum = 0;
    for (int k = even ? 2 : 3; k <= df && term > NEGLIGIBLE * sum; k += 2) {
      sum += term;
      term = times(term * ((k - 1.0) / k), cosineSquared);
    }
    return even ? Math.sin(angle) * sum : 2 / Math.PI * (angle + Math.sin(angle) * sum);
  }

  /**
   * Grzegórski's P(n, m, x): x^(n/2) times the bracket of either formula above. The power alone
   * would underflow and the bracket overflow, so he cuts the power into as many equal factors as
   * there are terms, and multiplies the partial sum by one of them whenever a term exceeds 2.
   */
  private static double rescaledSum(int n, int m, BetaPoint point) {
    int terms = m / 2;
    if (terms == 0 || point.x().hi() == 0) {
      return 0;
    }
    DoubleDouble x = point.x();
    double factor = Math.exp(n / 2.0 / terms * (Math.log(x.hi()) + x.lo() / x.hi()));
    if (factor < Double.MIN_NORMAL) {
      return 0;
    }
    int applied = 0;
    double term = 1;
    double sum = 1;
    for (int k = 2 + m % 2; k < m && term > NEGLIGIBLE * sum; k += 2) {
      term = times(term * ((n + (k - 2.0)) / k), point.y());
      sum += term;
      for (; term > 2 && applied < terms; applied++) {
        term *= factor;
        sum *= factor;
      }
    }
    return sum * remainingPower(x, n / 2.0, factor, applied);
  }

  /**
   * x^power / factor^applied. Multiplying by the remaining factors one by one would compound their
   * rounding.
   */
  private static double remainingPower(DoubleDouble x, double power, double factor, int applied) {
    double whole = Math.pow(x.hi(), power);
    if (whole > LEAST_PLAIN_POWER) {
      return whole * Math.exp(power * x.lo() / x.hi()) / Math.pow(factor, applied);
    }
    DoubleDouble logApplied = DoubleDouble.of(factor).log().multiply(applied);
    return Math.exp(x.log().multiply(power).subtract(logApplied).hi());
  }

  /** A factor rounded to a double would put the same error into each of df/2 products. */
  static double times(double term, DoubleDouble factor) {
    return Fused.multiplyAdd(term, factor.hi(), term * factor.lo());
  }
}

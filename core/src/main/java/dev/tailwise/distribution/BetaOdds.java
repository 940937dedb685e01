package dev.tailwise.distribution;

import dev.tailwise.special.IncompleteBeta;
import dev.tailwise.special.LogGamma;
import dev.tailwise.special.LogScaleDensity;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/**
 * A variable X for which X × multiplier / divisor is the odds of a beta variable with shapes a and
 * b. F and T² are such variables. The two constants stay apart so that the odds are never rounded.
 */
class BetaOdds extends PositiveDistribution {
  final double a;
  private final double b;
  final double multiplier;
  final double divisor;

  BetaOdds(double a, double b, double multiplier, double divisor) {
    this.a = a;
    this.b = b;
    this.multiplier = multiplier;
    this.divisor = divisor;
  }

  @Override
  double tail(Tail tail, double x) {
    return IncompleteBeta.atOdds(tail, a, b, x, multiplier, divisor);
  }

  @Override
  double logScaleDensity(double x) {
    return LogScaleDensity.beta(a, b, x, multiplier, divisor);
  }

  @Override
  double logOfLogScaleDensity(double x) {
    return LogScaleDensity.logBeta(a, b, x, multiplier, divisor);
  }

  @Override
  double densityAtZero() {
    return powerAtZero(a, b / divisor * multiplier);
  }

  @Override
  double densitySlope(double x) {
    return slopeAtOdds(a, b, x * multiplier / divisor);
  }

  /** a (1 − x) − b x, at the x with these odds; NaN if they are outside the range of a double. */
  static double slopeAtOdds(double a, double b, double odds) {
    if (odds < Double.MIN_NORMAL || Double.isInfinite(odds)) {
      return Double.NaN;
    }
    return odds > 1 ? (a / odds - b) / (1 / odds + 1) : (a - b * odds) / (1 + odds);
  }

  @Override
  double densityCurvature(double x) {
    return curvatureAtOdds(a, b, x * multiplier / divisor);
  }

  /** −(a + b) x (1 − x), at the x with these odds. */
  static double curvatureAtOdds(double a, double b, double odds) {
    return -(a + b) / (odds + 2 + 1 / odds);
  }

  @Override
  double start(Tail tail, double p) {
    double ratio = tail.isUpper() ? upperRatio(a, b, p) : 1 / upperRatio(b, a, p);
    return ratio * (a / multiplier) * (divisor / b);
  }

  /** A rough upper quantile of F with 2a and 2b degrees of freedom. */
  private static double upperRatio(double a, double b, double p) {
    // Paulson (1942): the cube roots of the numerator and the denominator are nearly normal.
    double z = NormalTail.upperQuantile(p);
    double top = 1 / (9 * a);
    double bottom = 1 / (9 * b);
    double leading = (1 - bottom) * (1 - bottom) - z * z * bottom;
    if (leading > 0.3 && bottom < 1) {
      double spread = Math.sqrt(top * leading + bottom * (1 - top) * (1 - top));
      double root = ((1 - top) * (1 - bottom) + z * spread) / leading;
      return root > 0 ? root * root * root : 1;
    }
    // Far out the tail is y^b / (b B(a, b)), with y = 1 / (1 + odds).

    double odds = Math.exp(-(Math.log(p * b) + LogGamma.ofBeta(a, b)) / b) - (a + b) / (b + 1);
    return odds > 0 ? odds * (b / a) : 1;
  }

  @Override
  public double mean() {
    return b > 1 ? a / multiplier * (divisor / (b - 1)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    if (b <= 2) {
      return b > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return mean() * mean() * (1 / (b - 2) + (b - 1) / (b - 2) / a);
  }
}

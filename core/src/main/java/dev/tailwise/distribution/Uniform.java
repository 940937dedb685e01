package dev.tailwise.distribution;

import dev.tailwise.special.Tail;

/** The uniform distribution between two ends. */
public final class Uniform extends ContinuousDistribution {
  private final double lower;
  private final double upper;

  private Uniform(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Returns the uniform distribution.
   *
   * @param lower the lower end
   * @param upper the upper end
   * @throws IllegalArgumentException unless the upper end is above the lower by a finite amount
   */
  public static Uniform of(double lower, double upper) {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new IllegalArgumentException(
          "the upper end must be above the lower by a finite amount, but they are "
              + lower
              + " and "
              + upper);
    }
    return new Uniform(lower, upper);
  }

  /** {@return the lower end} */
  public double lower() {
    return lower;
  }

  /** {@return the upper end} */
  public double upper() {
    return upper;
  }

  @Override
  double lowerEnd() {
    return lower;
  }

  @Override
  double upperEnd() {
    return upper;
  }

  @Override
  double tail(Tail tail, double x) {
    double inside = tail.isUpper() ? upper - x : x - lower;
    double outside = tail.isUpper() ? x - lower : upper - x;
    if (!tail.isLog()) {
      return inside / (upper - lower);
    }
    return inside > outside ? Math.log1p(-outside / (upper - lower)) : logRatio(inside);
  }

  @Override
  double inverse(Tail tail, double p) {
    return tail.isUpper() ? upper - p * (upper - lower) : lower + p * (upper - lower);
  }

  @Override
  public double density(double x) {
    return Arguments.point(x) < lower || x > upper ? 0 : 1 / (upper - lower);
  }

  @Override
  public double logDensity(double x) {
    return Arguments.point(x) < lower || x > upper
        ? Double.NEGATIVE_INFINITY
        : -Math.log(upper - lower);
  }

  @Override
  public double mean() {
    return lower + (upper - lower) / 2;
  }

  @Override
  public double variance() {
    return (upper - lower) * ((upper - lower) / 12);
  }

  @Override
  public String toString() {
    return "Uniform(" + lower + ", " + upper + ")";
  }

  private double logRatio(double part) {
    double ratio = part / (upper - lower);
    return ratio >= Double.MIN_NORMAL ? Math.log(ratio) : Math.log(part) - Math.log(upper - lower);
  }
}

package dev.tailwise.distribution;

import dev.tailwise.special.Tail;

/**
 * Handles the arguments and the ends of the support for all continuous distributions. A subclass
 * sees only the inside of its support.
 */
abstract class ContinuousDistribution implements Distribution {
  /** The lower end of the support. */
  abstract double lowerEnd();

  /** The upper end of the support. */
  double upperEnd() {
    return Double.POSITIVE_INFINITY;
  }

  /** The tail at an x strictly inside the support. */
  abstract double tail(Tail tail, double x);

  /** The x at which the tail, {@code LOWER} or {@code UPPER}, is p, for 0 &lt; p ≤ 1/2. */
  abstract double inverse(Tail tail, double p);

  @Override
  public double cdf(double x) {
    return tailAt(Tail.LOWER, x);
  }

  @Override
  public double sf(double x) {
    return tailAt(Tail.UPPER, x);
  }

  @Override
  public double logCdf(double x) {
    return tailAt(Tail.LOG_LOWER, x);
  }

  @Override
  public double logSf(double x) {
    return tailAt(Tail.LOG_UPPER, x);
  }

  @Override
  public double quantile(double p) {
    return fromSmallerTail(Tail.LOWER, p);
  }

  @Override
  public double upperQuantile(double p) {
    return fromSmallerTail(Tail.UPPER, p);
  }

  private double tailAt(Tail tail, double x) {
    if (x > lowerEnd() && x < upperEnd()) {
      return tail(tail, x);
    }
    return tail.fromLower(Arguments.point(x) <= lowerEnd() ? 0 : 1);
  }

  private double fromSmallerTail(Tail tail, double p) {
    boolean flip = Arguments.probability("the probability", p) > 0.5;
    Tail smaller = flip ? tail.opposite() : tail;
    double mass = flip ? 1 - p : p;
    if (mass == 0) {
      return smaller.isUpper() ? upperEnd() : lowerEnd();
    }
    return inverse(smaller, mass);
  }
}

package dev.tailwise.distribution;

import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/**
 * Handles the arguments, the ends of the support and the quantiles for all discrete distributions.
 * A subclass sees only whole numbers of its support, and is not asked at all if that is a single
 * point.
 */
abstract class DiscreteDistribution implements Distribution {
  /** The special functions hold up to this count; beyond it a subclass uses a limiting form. */
  static final double HUGE_COUNT = 1e300;

  /** Up to here every whole number is a double. */
  private static final long MAX_COUNT = 1L << 53;

  /** Enough doublings or halvings to cross the range of a double. */
  private static final int MAX_STEPS = 2200;

  /** The least count of positive probability. */
  abstract double lowerEnd();

  /** The greatest count of positive probability, or infinity. */
  abstract double upperEnd();

  /** The tail at a count of the support other than the greatest. */
  abstract double tail(Tail tail, double k);

  /** The mass at a count of the support. */
  abstract double mass(double k);

  /** The logarithm of {@link #mass}. */
  abstract double logMass(double k);

  /** Checks a parameter that is a count. */
  static long count(String name, long value) {
    if (value < 0 || value > MAX_COUNT) {
      throw new IllegalArgumentException(name + " must be between 0 and 2^53, but is " + value);
    }
    return value;
  }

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
    return inverse(Tail.LOWER, p);
  }

  @Override
  public double upperQuantile(double p) {
    return inverse(Tail.UPPER, p);
  }

  @Override
  public double density(double x) {
    if (!isInSupport(x)) {
      return 0;
    }
    return lowerEnd() == upperEnd() ? 1 : Math.min(1, mass(x));
  }

  @Override
  public double logDensity(double x) {
    if (!isInSupport(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    // For a mass near 1, the logarithm is accurate only if it is taken from the complement.
    return density(x) > 0.5 ? Math.log1p(-cdf(x - 1) - sf(x)) + 0.0 : logMass(x);
  }

  private boolean isInSupport(double x) {
    return Double.isFinite(Arguments.point(x))
        && x == Math.rint(x)
        && x >= lowerEnd()
        && x <= upperEnd();
  }

  private double tailAt(Tail tail, double x) {
    if (Arguments.point(x) >= lowerEnd() && x < upperEnd()) {
      return tail(tail, Math.floor(x));
    }
    return tail.fromLower(x < lowerEnd() ? 0 : 1);
  }

  /** Searches on the very values that cdf and sf return, so that it inverts them exactly. */
  private double inverse(Tail tail, double p) {
    if (Arguments.probability("the probability", p) == 0 || p == 1) {
      return (p == 0) == tail.isUpper() ? upperEnd() : lowerEnd();
    }
    double z = tail.isUpper() ? NormalTail.upperQuantile(p) : -NormalTail.upperQuantile(p);
    double guess = Math.rint(mean() + z * Math.sqrt(variance()));
    double tooLow = lowerEnd() - 1;
    double enough = upperEnd();
    double k = Double.isFinite(guess) ? Math.max(lowerEnd(), Math.min(enough, guess)) : lowerEnd();
    double stride = Math.max(1, Math.ulp(k));
    for (int step = 0; step < MAX_STEPS; step++, stride *= 2) {
      double value = tailAt(tail, k);
      if (tail.isUpper() ? value <= p : value >= p) {
        enough = k;
      } else {
        tooLow = k;
      }
      double middle =
          enough == Double.POSITIVE_INFINITY
              ? Double.MAX_VALUE
              : Math.floor(tooLow + (enough - tooLow) / 2);
      if (middle <= tooLow || middle >= enough) {
        return enough;
      }
      k = k == enough ? Math.max(k - stride, middle) : Math.min(k + stride, middle);
    }
    throw new ArithmeticException("The quantile of " + p + " did not converge for " + this);
  }
}

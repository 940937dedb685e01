package dev.tailwise.distribution;

import dev.tailwise.special.DoubleDouble;
import dev.tailwise.special.Elementary;
import dev.tailwise.special.HugeShapes;
import dev.tailwise.special.PoissonTerm;
import dev.tailwise.special.Tail;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A central distribution whose shape is raised by a Poisson count j with mean λ/2: all that {@link
 * NoncentralChiSquared} and {@link NoncentralF} share.
 *
 * <p>The terms are positive and form a smooth bell in j, with a variance of at least half its mode.
 * The sum of every h-th term, times h, is then the whole sum to within exp(−π² mode / h²), as in
 * the trapezoidal rule. So about a hundred terms at most do for any λ, and no recurrence gathers
 * errors.
 *
 * <p>The term at j = 0 need not lie on the bell. With two tiny shapes, the lower tail of F falls by
 * up to 100 orders of magnitude from j = 0 to j = 1, so that term is a second peak and is added on
 * its own. From j = 1 on, no shape is below 1 and there is one peak.
 */
abstract class PoissonMixture extends PositiveDistribution {
  private static final double MAX_NONCENTRALITY = 1e24;

  /** h over the root of the mode, for an error of exp(−44). */
  private static final double STRIDE = 0.47;

  /** Below this mode the bell is cut off at j = 0 above exp(−50), and every term is needed. */
  private static final double MIN_MODE_FOR_STRIDE = 56;

  /** The sum in each direction stops at a term whose log is this far below the largest. */
  private static final double NEGLIGIBLE = 38;

  /**
   * Beyond this size, rounding hides the differences between the logs of neighbouring terms, and
   * the log of the largest is returned as that of the sum.
   */
  private static final double UNRESOLVED_LOG = 1e15;

  private static final int MAX_TERMS = 5000;

  final double shape;
  final double noncentrality;

  PoissonMixture(double shape, double noncentrality) {
    if (!(noncentrality >= 0 && noncentrality <= MAX_NONCENTRALITY)) {
      throw Arguments.refusal("the noncentrality", "between 0 and 1e24", noncentrality);
    }
    this.shape = shape;
    this.noncentrality = noncentrality;
  }

  /** The tail of the central distribution with shape a. */
  abstract double centralTail(Tail tail, double a, double x);

  /** The log of x times the density of the central distribution with shape a. */
  abstract double centralLogDensity(double a, double x);

  /** The central distribution with shape a at x, with x given by its distance from the mean. */
  abstract HugeShapes centralNearMean(DoubleDouble a, double x);

  /** The j of the largest term of the density. */
  abstract double mode(double x);

  abstract double roughMedian();

  /** The limit at zero of the central density with shape 1. */
  abstract double centralDensityAtZero();

  /** {@return the noncentrality, λ: the sum of the squared means of the normals} */
  public double noncentrality() {
    return noncentrality;
  }

  /** The positive root of j² + b j = c², which is finite even if c² is not. */
  static double positiveRoot(double b, double c) {
    double root = Math.hypot(b / 2, c);
    return b > 0 ? c * (c / (root + b / 2)) : root - b / 2;
  }

  /**
   * The degrees of freedom of the scaled chi-square with the same mean and variance (Patnaik 1949).
   */
  double matchedDegreesOfFreedom() {
    double mean = 2 * shape + noncentrality;
    return mean * (mean / (mean + noncentrality));
  }

  @Override
  double tail(Tail tail, double x) {
    if (noncentrality == 0) {
      return centralTail(tail, shape, x);
    }
    // Where the tails of the components are near 1, the Poisson weights alone place the bell.
    double low = Math.min(mode(x), noncentrality / 2);
    double high = Math.max(mode(x), noncentrality / 2);
    return SmallerTail.of(
        tail,
        x > roughMedian(),
        side -> logSum(j -> logComponentTail(side, j, x), side.isUpper() ? high : low));
  }

  @Override
  double logOfLogScaleDensity(double x) {
    return logSum(j -> logComponentDensity(j, x), mode(x));
  }

  @Override
  double logScaleDensity(double x) {
    return Math.exp(logOfLogScaleDensity(x));
  }

  @Override
  double densitySlope(double x) {
    return Double.NaN;
  }

  @Override
  double densityAtZero() {
    return powerAtZero(shape, centralDensityAtZero() * Math.exp(-noncentrality / 2));
  }

  @Override
  public double logDensity(double x) {
    return x == 0 && shape == 1
        ? Math.log(centralDensityAtZero()) - noncentrality / 2
        : super.logDensity(x);
  }

  /** The log of the mean over j of a function that is given by its log. */
  private double logSum(DoubleUnaryOperator logComponent, double mode) {
    // On this grid every j is exact.
    double grid = Math.max(1, Math.ulp(4 * mode));
    double stride =
        mode < MIN_MODE_FOR_STRIDE
            ? 1
            : grid * Math.max(1, Math.floor(STRIDE * Math.sqrt(mode) / grid));
    double centre = Math.max(1, grid * Math.floor(mode / grid));
    double first = logTerm(logComponent, centre);
    if (first < -UNRESOLVED_LOG) {
      return Math.max(first, logTerm(logComponent, 0));
    }
    LogSum sum = new LogSum();
    sum.add(first, stride);
    for (int direction = -1; direction <= 1; direction += 2) {
      double term = sum.largest();
      for (int i = 1; term > sum.largest() - NEGLIGIBLE; i++) {
        if (i > MAX_TERMS) {
          throw new ArithmeticException("The Poisson sum did not converge for " + this);
        }
        double j = centre + direction * i * stride;
        term = j < 1 ? Double.NEGATIVE_INFINITY : logTerm(logComponent, j);
        sum.add(term, stride);
      }
    }
    // The weight of j = 0 is exp(−λ/2), and no tail or density of log X is above 1 + shape.
    if (Math.log(1 + shape) - noncentrality / 2 >= sum.largest() - NEGLIGIBLE) {
      sum.add(logTerm(logComponent, 0), 1);
    }
    return sum.log();
  }

  private double logTerm(DoubleUnaryOperator logComponent, double j) {
    return PoissonTerm.log(j, noncentrality / 2) + logComponent.applyAsDouble(j);
  }

  private double logComponentTail(Tail side, double j, double x) {
    return logComponent(j, x, a -> centralTail(side, a, x), near -> near.logTail(side));
  }

  private double logComponentDensity(double j, double x) {
    return logComponent(j, x, a -> centralLogDensity(a, x), HugeShapes::logDensity);
  }

  /** The log of a central tail or density for the exact shape + j, which may not be a double. */
  private double logComponent(
      double j, double x, DoubleUnaryOperator atShape, ToDoubleFunction<HugeShapes> nearMean) {
    double a = shape + j;
    if (a >= HugeShapes.LEAST_VARIANCE) {
      // Neighbouring doubles may be standard deviations apart, too far for the interpolation below.
      HugeShapes near = centralNearMean(DoubleDouble.sum(shape, j), x);
      if (near.isCovered()) {
        return nearMean.applyAsDouble(near);
      }
    }
    double log = atShape.applyAsDouble(a);
    double lost = Elementary.sumError(shape, j, a);
    if (lost != 0 && a > 64 && Double.isFinite(log)) {
      // Rounding a large shape would show in a far tail: interpolate between its two neighbours.
      double other = lost > 0 ? Math.nextUp(a) : Math.nextDown(a);
      log += lost / (other - a) * (atShape.applyAsDouble(other) - log);
    }
    return log;
  }
}

package dev.tailwise.distribution;

import dev.tailwise.special.Fused;
import dev.tailwise.special.Tail;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the x &gt; 0 at which a tail equals p, by solving log(tail / p) = 0 for log x. On that
 * scale a tail is nearly straight far out, and concave for gamma and beta.
 *
 * <p>The step is Householder's, one order above Halley's, if the target gives two derivatives of
 * its density, and otherwise Newton's. Every value narrows a bracket, and a step that leaves it is
 * replaced by bisection, so any start will do.
 */
final class QuantileSolver {
  /** A variable on (0, ∞), as the solver sees it. */
  interface Target {
    /** The tail at a positive finite x. */
    double tail(Tail tail, double x);

    /** The logarithm of the density at x. */
    double logDensity(double x);

    /** x times the density at x, which is the density of log X. */
    default double logScaleDensity(double x) {
      return Math.exp(logDensity(x) + Math.log(x));
    }

    /**
     * The derivative of log(x × density) against log x; NaN if unknown, which leaves Newton's
     * method.
     */
    default double densitySlope(double x) {
      return Double.NaN;
    }

    /** The derivative of {@link #densitySlope} against log x; NaN if unknown. */
    default double densityCurvature(double x) {
      return Double.NaN;
    }
  }

  /** After this many steps only bisection is used, which 64 more are sure to end. */
  private static final int FAST_STEPS = 30;

  private static final int MAX_STEPS = FAST_STEPS + 66;

  /**
   * Below this a tail or a density may have lost digits to underflow, and its logarithm is used.
   */
  private static final double TINY = 1e-305;

  private QuantileSolver() {}

  /** Returns the x at which the tail, {@code LOWER} or {@code UPPER}, is p, for 0 &lt; p &lt; 1. */
  static double solve(Target target, Tail tail, double p, double start) {
    double direction = tail.isUpper() ? -1 : 1;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double x = Double.isNaN(start) ? 1 : inside(start, low, high);
    for (int count = 0; count < MAX_STEPS; count++) {
      double value = target.tail(tail, x);
      double residual;
      double slope;
      if (value > TINY && p > TINY) {
        residual = Math.log(value / p);
        slope = direction * target.logScaleDensity(x) / value;
      } else {
        double log = target.tail(tail.log(), x);
        residual = log - Math.log(p);
        slope = direction * Math.exp(target.logDensity(x) + Math.log(x) - log);
      }
      if (Double.isNaN(residual)) {
        break;
      } else if (residual == 0) {
        return x;
      } else if (direction * residual > 0) {
        high = x;
      } else {
        low = x;
      }
      double step = -residual / slope;
      // The second and third terms of Taylor's series over this step, each over the first.
      double turn = step * target.densitySlope(x) + residual;
      double second = turn / 2;
      double third = (turn * (turn + residual) + step * step * target.densityCurvature(x)) / 6;
      double curvature = Math.abs(second) + Math.sqrt(Math.abs(third));
      // The error after a step is about the fourth power of its size, or for Newton's the square.
      double size = Math.abs(residual) + Math.abs(step);
      boolean done = curvature < 0.4 ? size + curvature < 2e-4 : size < 1e-8;
      if (curvature < 0.4) {
        step *= (1 + second) / (1 + 2 * second + third);
      }
      if (done && step != 0) {
        return Fused.quickest(x, step * (1 + step * (0.5 + step / 6)), x);
      }
      if (Math.nextUp(low) == high) {
        return low == 0 ? 0 : high;
      }
      double next = x * Math.exp(step);
      x =
          count < FAST_STEPS && next >= low && next <= high
              ? inside(next, low, high)
              : midpoint(low, high);
    }
    throw new ArithmeticException("The quantile of " + p + " did not converge for " + target);
  }

  /**
   * Returns the x of either sign at which the tail of a distribution on the whole line is p.
   *
   * @param start a rough |x|, given the sign of x as ±1
   */
  static double solveOnLine(
      ContinuousDistribution distribution, Tail tail, double p, IntToDoubleFunction start) {
    double atZero = distribution.tail(tail, 0);
    if (p == atZero) {
      return 0;
    }
    int side = (p < atZero) == tail.isUpper() ? 1 : -1;
    Target target =
        new Target() {
          @Override
          public double tail(Tail wanted, double x) {
            return distribution.tail(side > 0 ? wanted : wanted.opposite(), side * x);
          }

          @Override
          public double logDensity(double x) {
            return distribution.logDensity(side * x);
          }

          @Override
          public String toString() {
            return distribution.toString();
          }
        };
    return side * solve(target, side > 0 ? tail : tail.opposite(), p, start.applyAsDouble(side));
  }

  private static double inside(double x, double low, double high) {
    return x <= low ? Math.nextUp(low) : x >= high ? Math.nextDown(high) : x;
  }

  /** Halves the number of doubles in the bracket. */
  private static double midpoint(double low, double high) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(low) + Double.doubleToRawLongBits(high)) >>> 1);
  }
}

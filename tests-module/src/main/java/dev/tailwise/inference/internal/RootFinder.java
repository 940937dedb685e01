package dev.tailwise.inference.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the zero of a smooth, costly, increasing function in about ten evaluations, by the Illinois
 * variant of false position.
 */
final class RootFinder {
  /** After this many steps, as where rounding errors hide the slope, only bisection is used. */
  private static final int FAST_STEPS = 30;

  private static final int MAX_STEPS = FAST_STEPS + 100;

  /** A value this small counts as zero, which suits a function of about unit scale. */
  private static final double NOISE = 1e-15;

  private RootFinder() {}

  /**
   * Returns the zero between two limits, or else the limit that is nearer to it.
   *
   * @param guess a point between the limits
   * @param error roughly how far the guess may be from the zero
   */
  static double solve(
      DoubleUnaryOperator function, double guess, double error, double least, double most) {
    double x = guess;
    double y = function.applyAsDouble(x);
    double step = Math.copySign(Math.max(error, Math.ulp(guess)), -y);
    while (Math.abs(y) > NOISE && x != (step > 0 ? most : least)) {
      double next = Math.max(least, Math.min(most, x + step));
      double value = function.applyAsDouble(next);
      if ((value > 0) != (y > 0)) {
        return narrow(function, x, y, next, value);
      }
      x = next;
      y = value;
      step *= 4;
    }
    return x;
  }

  /** Narrows a bracket, whose ends have values of opposite signs. */
  private static double narrow(
      DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
    double kept = from;
    double atKept = atFrom;
    double x = to;
    double y = atTo;
    for (int step = 0; step < MAX_STEPS && Math.abs(y) > NOISE; step++) {
      double low = Math.nextUp(Math.min(x, kept));
      double high = Math.nextDown(Math.max(x, kept));
      if (low > high) {
        break;
      }
      double share = step < FAST_STEPS && Double.isFinite(y - atKept) ? y / (y - atKept) : 0.5;
      double next = Math.max(low, Math.min(high, x + share * (kept - x)));
      double value = function.applyAsDouble(next);
      if ((value > 0) != (y > 0)) {
        kept = x;
        atKept = y;
      } else {
        atKept /= 2;
      }
      x = next;
      y = value;
    }
    return x;
  }
}

package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Bisection;
import java.util.function.DoubleUnaryOperator;

/**
 * Score intervals for the difference (Mee, 1984) and the ratio (Koopman, 1984) of two proportions:
 * the values that Pearson's χ² does not reject, when the two are fitted under that constraint.
 *
 * <p>The fitted proportions are closed forms of the constraint's Lagrange multiplier λ, and χ²
 * grows with λ. So each end is one search in λ, with no cubic equation to solve.
 */
final class ScoreIntervals {
  private static final double BEYOND_ANY_MULTIPLIER = 1e100;

  private ScoreIntervals() {}

  /** Returns the interval of a/(a + b) − c/(c + d). */
  static Interval difference(Fourfold table, Alternative alternative, double confidence) {
    double z = critical(alternative, confidence);
    return Interval.of(
        alternative == Alternative.LESS ? -1 : leastDifference(table, z),
        alternative == Alternative.GREATER ? 1 : -leastDifference(table.withRowsSwapped(), z),
        confidence);
  }

  /** Returns the interval of a/(a + b) over c/(c + d). */
  static Interval ratio(Fourfold table, Alternative alternative, double confidence) {
    double z = critical(alternative, confidence);
    return Interval.of(
        alternative == Alternative.LESS ? 0 : leastRatio(table, z),
        alternative == Alternative.GREATER
            ? Double.POSITIVE_INFINITY
            : 1 / leastRatio(table.withRowsSwapped(), z),
        confidence);
  }

  /** Returns z, which is negative for a one-sided level below a half. */
  private static double critical(Alternative alternative, double confidence) {
    return Normal.standard().upperQuantile(Means.tailOutside(alternative, confidence));
  }

  private static double leastDifference(Fourfold table, double z) {
    if (z < 0) {
      return -leastDifference(table.withRowsSwapped(), -z);
    }
    DoubleUnaryOperator variance =
        multiplier ->
            variance(table.a(), table.b(), multiplier) + variance(table.d(), table.c(), multiplier);
    double multiplier =
        Bisection.edge(
            m -> m * Math.sqrt(variance.applyAsDouble(m)) <= z, 0, BEYOND_ANY_MULTIPLIER);
    return Math.max(-1, table.riskDifference() - multiplier * variance.applyAsDouble(multiplier));
  }

  /** Returns pq/n, where p solves yes − np = λpq. */
  private static double variance(long yes, long no, double multiplier) {
    double n = (double) yes + (double) no;
    double root = Math.sqrt(Math.pow(multiplier - n, 2) + 4 * multiplier * (double) no);
    double p = 2.0 * (double) yes / (multiplier + n + root);
    double q =
        n > multiplier
            ? 2.0 * (double) no / (n - multiplier + root)
            : (multiplier - n + root) / (2 * multiplier);
    return p * q / n;
  }

  /** The fits are (a − λ)/(a + b − λ) and (c + λ)/(c + d + λ). */
  private static double leastRatio(Fourfold table, double z) {
    if (z < 0) {
      return 1 / leastRatio(table.withRowsSwapped(), -z);
    }
    double a = (double) table.a();
    double b = (double) table.b();
    double c = (double) table.c();
    double d = (double) table.d();
    DoubleUnaryOperator second = m -> m * m * d / ((c + d) * (c + m));
    if (a == 0) {
      return 0;
    } else if (b == 0 && second.applyAsDouble(a) < z * z) {
      // At λ = a the first fit is free, and takes up the rest of χ².
      return a / (a + z * z - second.applyAsDouble(a)) * (c + d + a) / (c + a);
    }
    double m =
        Bisection.edge(
            at -> at * at * b / ((a + b) * (a - at)) + second.applyAsDouble(at) <= z * z, 0, a);
    return (a - m) / (a + b - m) * (c + d + m) / (c + m);
  }
}

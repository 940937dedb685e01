package dev.tailwise.inference.internal;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.NoncentralChiSquared;
import dev.tailwise.distribution.NoncentralF;
import dev.tailwise.distribution.NoncentralT;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;

/**
 * Two-sided intervals for effect sizes. Each end comes from the noncentrality at which the observed
 * statistic cuts off half the miss rate in one tail.
 */
public final class EffectSizeIntervals {
  /** The largest δ of {@link NoncentralT}. From a tenth of it, the approximation is used. */
  private static final double MAX_DELTA = 1e12;

  /** The largest λ of {@link NoncentralF}. From a tenth of it, the approximation is used. */
  private static final double MAX_LAMBDA = 1e24;

  /** From here on δ is proportional to t, to full precision. */
  private static final double HUGE_T = 1e100;

  private EffectSizeIntervals() {}

  /**
   * Returns the interval for η², or for partial η². Each end is λ / (λ + df₁ + df₂ + 1), and is 0
   * where F is too small for any λ to give the tail.
   *
   * @param f the statistic, from 0 to infinity
   * @param df1 the degrees of freedom of the effect
   * @param df2 the degrees of freedom of the error
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if an argument is out of range
   */
  public static Interval etaSquared(double f, double df1, double df2, double confidence) {
    return etaSquared(f, df1, df2, 1, confidence);
  }

  /**
   * Returns the same under a correction for sphericity. By Box's (1954) approximation ε multiplies
   * the noncentrality as it does the degrees of freedom.
   */
  public static Interval etaSquared(
      double f, double df1, double df2, double epsilon, double confidence) {
    Require.that(f >= 0, "F must be at least 0, but is " + f);
    double tail = Means.tailOutside(Alternative.TWO_SIDED, confidence);
    double count = epsilon * (df1 + df2 + 1);
    double lower = share(lambda(f, epsilon * df1, epsilon * df2, End.LOWER, tail), count);
    double upper = share(lambda(f, epsilon * df1, epsilon * df2, End.UPPER, tail), count);
    return Interval.of(Math.min(lower, upper), upper, confidence);
  }

  /**
   * Returns the interval for Cohen's d, where t has the noncentral t distribution.
   *
   * @param t the statistic, which is finite
   * @param df its degrees of freedom
   * @param unit the standard error over the standard deviation, so that d = t × unit
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if an argument is out of range
   */
  public static Interval cohenD(double t, double df, BigDecimal unit, double confidence) {
    double tail = Means.tailOutside(Alternative.TWO_SIDED, confidence);
    double excess = Math.max(1, Math.abs(t) / HUGE_T);
    BigDecimal scale = Decimals.scaled(unit, excess);
    BigDecimal lower = Decimals.scaled(scale, delta(t / excess, df, End.LOWER, tail));
    BigDecimal upper = Decimals.scaled(scale, delta(t / excess, df, End.UPPER, tail));
    return Interval.of(
        lower.min(upper).round(Decimals.NEARLY_DOUBLE),
        upper.round(Decimals.NEARLY_DOUBLE),
        Alternative.TWO_SIDED,
        confidence);
  }

  /**
   * Returns the interval for √(λ/scale), where Pearson's statistic has the noncentral chi-square
   * distribution: Cohen's w if the scale is the number of observations.
   *
   * @param most the greatest value that the effect size can have
   */
  public static Interval ofChiSquared(
      double chiSquared, double df, double scale, double most, double confidence) {
    double tail = Means.tailOutside(Alternative.TWO_SIDED, confidence);
    double[] ends = new double[2];
    for (End end : End.values()) {
      double deviation = Math.sqrt(2 * df + 4 * Math.max(0, chiSquared - df));
      double guess =
          Math.max(0, chiSquared - df + deviation * end.quantile(Normal.standard(), tail));
      double lambda =
          chiSquared == 0 || df == 0
              ? 0
              : guess > MAX_LAMBDA / 10
                  ? guess
                  : RootFinder.solve(
                      at -> end.residual(NoncentralChiSquared.of(df, at), chiSquared, tail),
                      guess,
                      deviation / 4,
                      0,
                      MAX_LAMBDA);
      ends[end == End.LOWER ? 0 : 1] = Math.min(most, Math.sqrt(lambda / scale));
    }
    return Interval.of(Math.min(ends[0], ends[1]), ends[1], confidence);
  }

  private static double share(double lambda, double count) {
    return Double.isInfinite(lambda) ? 1 : lambda / (lambda + count);
  }

  /**
   * δ is a quantile of tS + Z, where df × S² is chi-square. The approximation adds the distances of
   * the two terms from their centres in quadrature, and is exact once Z hardly matters.
   */
  private static double delta(double t, double df, End end, double tail) {
    if (t < 0) {
      return -delta(-t, df, end == End.LOWER ? End.UPPER : End.LOWER, tail);
    }
    double s = Math.sqrt(end.quantile(ChiSquared.of(df), tail) / df);
    double z = end.quantile(Normal.standard(), tail);
    double guess = t * s + excessInQuadrature(t * (s - 1), z);
    if (guess > MAX_DELTA / 10) {
      return guess;
    }
    double spread = Math.hypot(1, guess / Math.sqrt(2 * df));
    return RootFinder.solve(
        delta -> end.residual(NoncentralT.of(df, delta), t, tail),
        guess,
        spread / 8,
        -MAX_DELTA,
        MAX_DELTA);
  }

  /**
   * λ is about a quantile of F df₁ S² − df₁, widened by the numerator's own variation. That is lost
   * in the rounding of η² once λ is huge.
   */
  private static double lambda(double f, double df1, double df2, End end, double tail) {
    if (f == 0 || Double.isInfinite(f)) {
      return f;
    }
    double variance = end.quantile(ChiSquared.of(df2), tail) / df2;
    double numerator = f * variance * df1;
    if (numerator - df1 > MAX_LAMBDA / 10) {
      return numerator - df1;
    }
    double deviation = Math.sqrt(2 * df1 + 4 * Math.max(0, numerator - df1));
    double margin = deviation * end.quantile(Normal.standard(), tail);
    double guess = numerator - df1 + excessInQuadrature(f * (variance - 1) * df1, margin);
    return RootFinder.solve(
        lambda -> end.residual(NoncentralF.of(df1, df2, lambda), f, tail),
        Math.max(0, guess),
        Math.hypot(deviation, numerator * Math.sqrt(2 / df2)) / 4,
        0,
        MAX_LAMBDA);
  }

  /** √(a² + b²) − |a| with the sign of b, free of cancellation. */
  private static double excessInQuadrature(double a, double b) {
    return b == 0 ? 0 : b * Math.abs(b) / (Math.hypot(a, b) + Math.abs(a));
  }

  /** An end of an interval. */
  private enum End {
    LOWER,
    UPPER;

    /** Returns the point on this side that cuts off the tail. */
    double quantile(Distribution distribution, double tail) {
      return this == LOWER ? distribution.quantile(tail) : distribution.upperQuantile(tail);
    }

    /** Returns a value that rises with the noncentrality, and is 0 at this end. */
    double residual(Distribution distribution, double statistic, double tail) {
      return this == LOWER
          ? distribution.logSf(statistic) - Math.log(tail)
          : Math.log(tail) - distribution.logCdf(statistic);
    }
  }
}

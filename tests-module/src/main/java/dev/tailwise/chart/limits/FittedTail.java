package dev.tailwise.chart.limits;

import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Require;

/** A scaled chi-square distribution, fitted to values of a statistic (Box 1954). */
public record FittedTail(double scale, double degreesOfFreedom) implements NullDistribution {
  /** The fewest values that a tail is fitted to. */
  public static final int FEWEST = 10;

  /** Smaller squares of standardised values are rounding. */
  private static final double FLOOR = 1e-20;

  private static final double LEAST_DF = 0.05;
  private static final double MOST_DF = 1e6;

  /** No value counts for more than so many times the last that is to be within the limit. */
  private static final double WILD = 4;

  /** The far quantile that is matched has at least so many values above it. */
  private static final int BEYOND = 8;

  public FittedTail {
    Require.that(
        scale > 0 && degreesOfFreedom >= LEAST_DF && degreesOfFreedom <= MOST_DF,
        "a fitted tail is out of range");
  }

  /**
   * Matches the mean and the variance; or two upper quantiles, if the values show another tail than
   * that gives. The few that would be false alarms anyway cannot raise the limit by their size.
   */
  public static FittedTail of(double[] given, double alpha) {
    int n = given.length;
    double[] values = given.clone();
    double cap =
        WILD
            * Math.max(
                FLOOR,
                Vectors.select(
                    values, Math.max(0, n - 2 - (int) Math.ceil(Math.min(alpha, 0.1) * n))));
    double sum = 0;
    for (int i = 0; i < n; i++) {
      values[i] = values[i] < cap ? values[i] : Math.min(cap, Scaling.GROSS);
      sum += values[i];
    }
    double mean = Math.max(FLOOR, sum / n);
    double relative = 0;
    for (double value : values) {
      relative += (value / mean - 1) * (value / mean - 1) / (n - 1);
    }
    double df = Math.max(LEAST_DF, Math.min(MOST_DF, 2 / relative));
    FittedTail moments = new FittedTail(mean / df, df);
    double far = Math.max(alpha, BEYOND / (double) n);
    double limit = moments.limit(Math.min(far, 0.5));
    long above = Vectors.countAbove(values, limit);
    Binomial chance = Binomial.of(n, Math.min(far, 0.5));
    boolean misses = chance.sf(above - 1.0) <= 0.1 || chance.cdf((double) above) < 0.01;
    if (far > 0.05 || !misses || Vectors.quantile(values, 1 - 6 * far) < FLOOR) {
      return moments;
    }
    double high = Vectors.quantile(values, 1 - far);
    double ratio = high / Vectors.quantile(values, 1 - 6 * far);
    double longer = df;
    while (longer * 0.95 > LEAST_DF
        && ChiSquared.of(longer).upperQuantile(far) / ChiSquared.of(longer).upperQuantile(6 * far)
            < ratio) {
      longer *= 0.95;
    }
    return new FittedTail(high / ChiSquared.of(longer).upperQuantile(far), longer);
  }

  /** Returns the distribution of a sum of only this share of the squares. */
  public FittedTail part(double share) {
    return new FittedTail(scale, Math.max(LEAST_DF, share * degreesOfFreedom));
  }

  @Override
  public double limit(double alpha) {
    return scale * ChiSquared.of(degreesOfFreedom).upperQuantile(alpha);
  }

  @Override
  public PValue pValue(double statistic) {
    return new Scaled(scale, ChiSquared.of(degreesOfFreedom)).pValue(statistic);
  }
}

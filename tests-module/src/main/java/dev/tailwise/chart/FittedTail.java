package dev.tailwise.chart;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Require;
import java.util.Arrays;

/** A scaled chi-square distribution, fitted to values of a statistic (Box 1954). */
record FittedTail(double scale, double degreesOfFreedom) implements NullDistribution {
  /** The fewest values that a tail is fitted to. */
  static final int FEWEST = 10;

  /** Smaller squares of standardised values are rounding. */
  private static final double FLOOR = 1e-20;

  private static final double LEAST_DF = 0.05;
  private static final double MOST_DF = 1e6;

  /** The far quantile that is matched has at least so many values above it. */
  private static final int BEYOND = 8;

  FittedTail {
    Require.that(
        scale > 0 && degreesOfFreedom >= LEAST_DF && degreesOfFreedom <= MOST_DF,
        "a fitted tail is out of range");
  }

  /**
   * Matches the mean and the variance; or two upper quantiles, if the values show a longer tail
   * than that gives.
   */
  static FittedTail of(double[] values, double alpha) {
    int n = values.length;
    double mean = Math.max(FLOOR, Arrays.stream(values).average().orElseThrow());
    double relative =
        Arrays.stream(values).map(value -> Math.pow(value / mean - 1, 2)).sum() / (n - 1);
    double df = Math.max(LEAST_DF, Math.min(MOST_DF, 2 / Statistic.finite(relative)));
    FittedTail moments = new FittedTail(mean / df, df);
    double far = Math.max(alpha, BEYOND / (double) n);
    double limit = moments.limit(Math.min(far, 0.5));
    long above = Arrays.stream(values).filter(value -> value > limit).count();
    if (far > 0.05 || Binomial.of(n, far).sf(above - 1.0) > 0.1) {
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
  FittedTail part(double share) {
    return new FittedTail(scale, Math.max(LEAST_DF, share * degreesOfFreedom));
  }

  @Override
  public double limit(double alpha) {
    return scale * ChiSquared.of(degreesOfFreedom).upperQuantile(alpha);
  }

  @Override
  public PValue pValue(double statistic) {
    return PValue.upperTail(ChiSquared.of(degreesOfFreedom), statistic / scale);
  }
}

package dev.tailwise.chart.limits;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.PValue;

/** The distribution of a chart's statistic while the process is in control. */
public interface NullDistribution {
  /** Returns the value that is exceeded with probability alpha. */
  double limit(double alpha);

  /** Returns the probability that the statistic exceeds this value. */
  PValue pValue(double statistic);

  /** The distribution of factor·X, where X has the given distribution. */
  record Scaled(double factor, Distribution distribution) implements NullDistribution {
    @Override
    public double limit(double alpha) {
      return factor * distribution.upperQuantile(alpha);
    }

    @Override
    public PValue pValue(double statistic) {
      return Double.isInfinite(statistic / factor)
          ? PValue.of(0)
          : PValue.upperTail(distribution, statistic / factor);
    }
  }
}

package dev.tailwise.chart;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.PValue;

/** The distribution of a chart's statistic while the process is in control. */
interface Law {
  /** Returns the value that is exceeded with probability alpha. */
  double limit(double alpha);

  PValue pValue(double statistic);

  /** A multiple of a distribution. */
  record Scaled(double factor, Distribution distribution) implements Law {
    @Override
    public double limit(double alpha) {
      return factor * distribution.upperQuantile(alpha);
    }

    @Override
    public PValue pValue(double statistic) {
      return PValue.upperTail(distribution, statistic / factor);
    }
  }
}

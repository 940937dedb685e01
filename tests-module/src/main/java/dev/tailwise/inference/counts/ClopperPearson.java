package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Beta;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;

/** The exact interval of a proportion (Clopper and Pearson, 1934). */
final class ClopperPearson {
  private ClopperPearson() {}

  static Interval interval(
      long successes, long trials, Alternative alternative, double confidence) {
    double tail = Means.tailOutside(alternative, confidence);
    double failures = (double) (trials - successes);
    double lower =
        successes == 0 || alternative == Alternative.LESS
            ? 0
            : Beta.of((double) successes, failures + 1).quantile(tail);
    double upper =
        failures == 0 || alternative == Alternative.GREATER
            ? 1
            : Beta.of(successes + 1.0, failures).upperQuantile(tail);
    return Interval.of(lower, upper, confidence);
  }
}

package dev.tailwise.chart;

/** A control limit, and the distribution that gives p-values beside it. */
record Limit(NullDistribution distribution, double value) {
  static Limit of(NullDistribution distribution, double alpha) {
    return new Limit(distribution, distribution.limit(alpha));
  }
}

package dev.tailwise.chart.limits;

/** A control limit, and the distribution that gives p-values beside it. */
public record Limit(NullDistribution distribution, double value) {
  public static Limit of(NullDistribution distribution, double alpha) {
    return new Limit(distribution, distribution.limit(alpha));
  }
}

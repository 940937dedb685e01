package dev.tailwise.chart.limits;

import dev.tailwise.distribution.Beta;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;

/** The null distributions of T², and of the terms of its decomposition, for one kind of point. */
public interface TSquaredDistributions {
  /** The chi-square distributions that hold when the mean and covariance are known. */
  TSquaredDistributions KNOWN =
      (variables, given) -> new NullDistribution.Scaled(1, ChiSquared.of(variables));

  /**
   * Returns the distribution of the T² of {@code variables} variables, conditional on the values of
   * {@code given} others.
   */
  NullDistribution of(int variables, int given);

  /** Returns the distributions for one of the m individuals behind the estimate. */
  static TSquaredDistributions ofPast(double m) {
    return (p, given) ->
        new NullDistribution.Scaled(
            (m - 1) * (m - 1) / m, Beta.of(p / 2.0, (m - p - given - 1) / 2));
  }

  /**
   * Returns those for n observations beside the m of the estimate; n is negative if they are among
   * them.
   */
  static TSquaredDistributions ofNew(double m, double df, int n) {
    double inflation = (m + n) / m;
    return (p, given) ->
        new NullDistribution.Scaled(
            inflation * p * df / (df - p - given + 1), FisherF.of(p, df - p - given + 1));
  }
}

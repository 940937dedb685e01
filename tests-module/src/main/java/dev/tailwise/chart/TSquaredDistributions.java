package dev.tailwise.chart;

import dev.tailwise.distribution.Beta;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;

/** The null distributions of T², and of the terms of its decomposition, for one kind of point. */
interface TSquaredDistributions {
  /** The chi-square distributions that hold when the mean and covariance are known. */
  TSquaredDistributions KNOWN =
      (variables, given) -> new NullDistribution.Scaled(1, ChiSquared.of(variables));

  /**
   * Returns the distribution of the T² of {@code variables} variables, conditional on the values of
   * {@code given} others.
   */
  NullDistribution of(int variables, int given);

  /**
   * Returns the distributions for a point of n observations (Tracy, Young and Mason, 1992; Alt,
   * 1985).
   *
   * @param inEstimate whether the point is one of those from which the estimate was made
   */
  static TSquaredDistributions of(Estimate estimate, int n, boolean inEstimate) {
    double m = (double) estimate.count;
    if (estimate.source == Estimate.Source.KNOWN) {
      return KNOWN;
    } else if (inEstimate && estimate.source == Estimate.Source.SUCCESSIVE_DIFFERENCES) {
      // No closed form is known. Williams, Woodall, Birch and Sullivan (2006) advise chi-square.
      return KNOWN;
    } else if (inEstimate && estimate.source == Estimate.Source.INDIVIDUALS) {
      return ofPast(m);
    }
    return ofNew(m, estimate.degreesOfFreedom(), inEstimate ? -n : n);
  }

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

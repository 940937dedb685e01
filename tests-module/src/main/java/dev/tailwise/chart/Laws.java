package dev.tailwise.chart;

import dev.tailwise.distribution.Beta;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;

/** The laws of T², and of its terms, for one kind of point. */
interface Laws {
  /** Those that hold when the mean and covariance are known. */
  Laws KNOWN = (variables, given) -> new Law.Scaled(1, ChiSquared.of(variables));

  /** Returns the law of the T² of so many variables, given the values of so many others. */
  Law of(int variables, int given);

  /**
   * Returns the laws for a point of n observations (Tracy, Young and Mason, 1992; Alt, 1985).
   *
   * @param inEstimate whether the point is one of those from which the estimate was made
   */
  static Laws of(Estimate estimate, int n, boolean inEstimate) {
    double m = (double) estimate.count;
    if (estimate.source == Estimate.Source.KNOWN) {
      return KNOWN;
    } else if (inEstimate && estimate.source == Estimate.Source.SUCCESSIVE_DIFFERENCES) {
      // No closed form is known. Williams, Woodall, Birch and Sullivan (2006) advise chi-square.
      return KNOWN;
    } else if (inEstimate && estimate.source == Estimate.Source.INDIVIDUALS) {
      return (p, given) ->
          new Law.Scaled((m - 1) * (m - 1) / m, Beta.of(p / 2.0, (m - p - given - 1) / 2));
    }
    double df = estimate.degreesOfFreedom();
    double inflation = (inEstimate ? m - n : m + n) / m;
    return (p, given) ->
        new Law.Scaled(
            inflation * p * df / (df - p - given + 1), FisherF.of(p, df - p - given + 1));
  }
}

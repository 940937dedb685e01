package dev.tailwise.inference.multivariate;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Degenerate;

/** A multivariate statistic transformed to F, with its degrees of freedom. */
record FStatistic(double f, double numeratorDf, double denominatorDf) {
  FStatistic {
    Degenerate.unless(
        Double.isFinite(f), Reason.OVERFLOW, "the statistic is beyond the range of a double");
    Degenerate.unless(
        denominatorDf > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "there are too few rows for this statistic's F approximation");
  }

  /**
   * Returns F = T²·(df − p + 1)/(df·p) for p variables, where the covariance estimate has df
   * degrees of freedom.
   */
  static FStatistic ofTSquared(double tSquared, int variables, double df) {
    double denominatorDf = df - variables + 1;
    return new FStatistic(tSquared * (denominatorDf / (df * variables)), variables, denominatorDf);
  }

  double[] degreesOfFreedom() {
    return new double[] {numeratorDf, denominatorDf};
  }

  FisherF distribution() {
    return FisherF.of(numeratorDf, denominatorDf);
  }

  PValue pValue() {
    return PValue.upperTail(distribution(), f);
  }

  /** Returns the test of a statistic that has this form. */
  Evidence evidence(String test, String symbol, double statistic) {
    return Evidence.of(
        test,
        pValue(),
        Quantity.of(symbol, Quantity.Kind.STANDARDIZED, statistic),
        Quantity.of("F", Quantity.Kind.STANDARDIZED, f, degreesOfFreedom()));
  }
}

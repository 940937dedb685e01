package dev.tailwise.inference.multivariate;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;

/** A statistic brought to the scale of F, with its degrees of freedom. */
record FForm(double f, double numeratorDf, double denominatorDf) {
  FForm {
    Degenerate.unless(
        Double.isFinite(f), Reason.OVERFLOW, "the statistic is beyond the range of a double");
    Degenerate.unless(
        denominatorDf > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "there are too few rows for this statistic's F approximation");
  }

  /** Returns the F form of T² for so many variables, with a covariance on df degrees of freedom. */
  static FForm ofTSquared(double tSquared, int variables, double df) {
    double denominatorDf = df - variables + 1;
    return new FForm(tSquared * (denominatorDf / (df * variables)), variables, denominatorDf);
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

  /** Returns the statistic followed by this form: "T² = 4.66, F(4, 96) = 1.13, p = 0.347". */
  String evidence(String symbol, double statistic) {
    return symbol
        + " = "
        + Digits.significant(statistic, 3)
        + ", F("
        + Digits.degreesOfFreedom(numeratorDf)
        + ", "
        + Digits.degreesOfFreedom(denominatorDf)
        + ") = "
        + Digits.significant(f, 3)
        + ", p = "
        + pValue();
  }
}

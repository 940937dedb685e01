package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;

/** One variable's mean, or difference of means, in a {@link HotellingResult}. Immutable. */
public final class VariableEstimate {
  private final String name;
  private final BigDecimal estimate;
  private final BigDecimal nullValue;
  private final BigDecimal standardError;

  /** The F that corresponds to T² = 1, which converts between the two scales. */
  private final FStatistic unit;

  VariableEstimate(
      VectorSummary sample,
      int index,
      BigDecimal estimate,
      BigDecimal nullValue,
      BigDecimal variance,
      double df) {
    this.name = sample.names().get(index);
    this.estimate = estimate;
    this.nullValue = nullValue;
    this.standardError = Decimals.sqrt(variance);
    this.unit = FStatistic.ofTSquared(1, sample.dimension(), df);
  }

  /** {@return the variable's name} */
  public String name() {
    return name;
  }

  /** {@return the mean, or the first mean less the second} */
  public double estimate() {
    return estimate.doubleValue();
  }

  /** {@return the estimate, for data with more digits than a double} */
  public BigDecimal decimalEstimate() {
    return estimate;
  }

  /** {@return the value under the null hypothesis} */
  public BigDecimal decimalNullValue() {
    return nullValue;
  }

  /** {@return the distance from the null value in standard errors} */
  public double statistic() {
    return Decimals.ratio(estimate.subtract(nullValue), standardError);
  }

  /** {@return the smallest level at which this variable's interval leaves out the null value} */
  public PValue pValue() {
    return PValue.upperTail(unit.distribution(), statistic() * statistic() * unit.f());
  }

  /**
   * {@return the simultaneous interval estimate ± √c·(standard error), where c is the critical
   * value of T²} The confidence holds jointly for all variables and all their linear combinations.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    double critical =
        Math.sqrt(unit.distribution().upperQuantile(Means.missRate(confidence)) / unit.f());
    return Means.interval(
        estimate, Decimals.scaled(standardError, critical), Alternative.TWO_SIDED, confidence);
  }

  @Override
  public String toString() {
    return name + ": " + estimate() + ", p = " + pValue();
  }
}

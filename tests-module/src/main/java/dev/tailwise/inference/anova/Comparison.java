package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One pair of a {@link PostHoc} test. The statistic is the difference over its standard error. */
public final class Comparison extends AbstractTestResult {
  private final String first;
  private final String second;
  private final BigDecimal difference;
  private final BigDecimal standardError;
  private final LargestT family;

  /** The difference of two means with its standard error, and the family that it belongs to. */
  record Estimate(
      String first,
      String second,
      BigDecimal difference,
      BigDecimal standardError,
      LargestT family) {
    double t() {
      return Decimals.ratio(difference, standardError);
    }
  }

  Comparison(Estimate estimate, PValue pValue) {
    super(
        estimate.first() + " - " + estimate.second(),
        "t",
        estimate.t(),
        new double[] {estimate.family().degreesOfFreedom()},
        pValue,
        List.of());
    this.first = estimate.first();
    this.second = estimate.second();
    this.difference = estimate.difference();
    this.standardError = estimate.standardError();
    this.family = estimate.family();
  }

  /** {@return the label of the first group} */
  public String first() {
    return first;
  }

  /** {@return the label of the second group, which is the control if there is one} */
  public String second() {
    return second;
  }

  /** {@return the first mean less the second} */
  public double difference() {
    return difference.doubleValue();
  }

  /** {@return the difference, for data with more digits than a double} */
  public BigDecimal decimalDifference() {
    return difference;
  }

  /** {@return the interval for the difference that holds together with those of the other pairs} */
  public Interval interval(double confidence) {
    BigDecimal margin = Decimals.scaled(standardError, family.critical(confidence));
    return Means.interval(difference, margin, Alternative.TWO_SIDED, confidence);
  }

  @Override
  protected String finding() {
    return Claims.compare("mean", first, Alternative.TWO_SIDED, second);
  }

  @Override
  protected Optional<String> direction() {
    return Optional.of(Claims.compare("mean", first, Claims.side(difference.signum()), second));
  }
}

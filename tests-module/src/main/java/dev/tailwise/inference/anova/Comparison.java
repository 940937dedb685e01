package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pair of a {@link PostHoc} test. The statistic is the difference over its standard error. */
public final class Comparison extends AbstractTestResult {
  private final String first;
  private final String second;
  private final @Nullable String at;
  private final BigDecimal difference;
  private final BigDecimal standardError;
  private final LargestT family;

  Comparison(
      String first,
      String second,
      @Nullable String at,
      LinearEstimate estimate,
      LargestT family,
      PValue pValue) {
    super(
        estimate.name() + (at == null ? "" : " at " + at),
        "t",
        estimate.statistic(),
        new double[] {estimate.degreesOfFreedom()},
        pValue,
        List.of());
    this.first = first;
    this.second = second;
    this.at = at;
    this.difference = estimate.decimalValue();
    this.standardError = estimate.decimalStandardError();
    this.family = family;
  }

  /** {@return for a simple effect, the other factor's level} */
  public Optional<String> at() {
    return Optional.ofNullable(at);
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
    return Means.interval(difference, margin, family.alternative(), confidence);
  }

  @Override
  protected String finding() {
    return Claims.compare("mean", first, family.alternative(), second);
  }

  @Override
  protected Optional<String> direction() {
    return Optional.of(Claims.compare("mean", first, Claims.side(difference.signum()), second))
        .filter(claim -> family.alternative() == Alternative.TWO_SIDED);
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(
            Evidence.of("post-hoc test", pValue(), plain.evidence().statistics().get(0))
                .withAlternative(family.alternative()))
        .withDescription(alpha -> "difference")
        .withGroups(List.of(first, second))
        .withSize(
            Quantity.of("mean difference", Quantity.Kind.MEASURED, difference)
                .withInterval(level -> Optional.of(interval(level))));
  }
}

package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a {@link OneWayAnova}. The statistic is F. */
public final class AnovaResult extends AbstractTestResult {
  private final AnovaRow between;
  private final AnovaRow within;
  private final AnovaRow total;
  private final List<GroupMean> groups;
  private final @Nullable VarianceComponents components;

  /** Makes a result; there are no groups where only the mean squares are known. */
  AnovaResult(AnovaRow between, AnovaRow within, Map<String, Summary> groups) {
    super(
        "One-way ANOVA",
        "F",
        between.f().orElseThrow(),
        between.testDegreesOfFreedom(),
        between.pValue().orElseThrow(),
        List.of());
    this.between = between;
    this.within = within;
    this.total =
        AnovaRow.untested(
            "Total",
            between.degreesOfFreedom() + within.degreesOfFreedom(),
            between.decimalSumOfSquares().add(within.decimalSumOfSquares()));
    this.groups =
        groups.entrySet().stream().map(g -> within.groupMean(g.getKey(), g.getValue())).toList();
    this.components =
        groups.isEmpty() ? null : new VarianceComponents(between, within, groups.values());
  }

  /** {@return the number of observations} */
  public long count() {
    return total.degreesOfFreedom() + 1;
  }

  /** {@return the table: between groups, residual, total} */
  public List<AnovaRow> table() {
    return List.of(between, within, total);
  }

  /** {@return the table's line for the variation between groups} */
  public AnovaRow betweenGroups() {
    return between;
  }

  /** {@return the table's line for the variation within groups} */
  public AnovaRow withinGroups() {
    return within;
  }

  /** {@return the groups, with intervals on the pooled variance; none from mean squares alone} */
  public List<GroupMean> groups() {
    return groups;
  }

  /** {@return η² = SSB / SST, the share of the sample's variation that lies between groups} */
  public double etaSquared() {
    return between.partialEtaSquared().orElseThrow();
  }

  /** {@return ω² = (SSB − (k − 1)·MSW) / (SST + MSW), which is negative where F is below 1} */
  public double omegaSquared() {
    BigDecimal error = within.decimalMeanSquare();
    return Decimals.ratio(
        Decimals.times(between.decimalMeanSquare().subtract(error), between.degreesOfFreedom()),
        total.decimalSumOfSquares().add(error));
  }

  /** {@return the variance components, unless only the mean squares are known} */
  public Optional<VarianceComponents> varianceComponents() {
    return Optional.ofNullable(components);
  }

  @Override
  protected String finding() {
    return "the means differ";
  }

  @Override
  protected String evidence() {
    return super.evidence() + ", ω² = " + Digits.fixed(BigDecimal.valueOf(omegaSquared()), 2);
  }
}

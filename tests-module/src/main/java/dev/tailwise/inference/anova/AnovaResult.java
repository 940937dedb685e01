package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The result of a {@link OneWayAnova}. The statistic is F. */
public final class AnovaResult extends AbstractTestResult {
  /**
   * The exact rows of the table, and the data, of which there are none if mean squares were given.
   */
  record Sums(AnovaRow between, AnovaRow within, GroupedData data) {}

  private final Supplier<Sums> sums;
  private final Lazy<List<GroupMean>> groups;
  private final Lazy<LinearModelResult> fit;

  AnovaResult(Sums sums) {
    this(
        sums.between.f().orElseThrow(),
        sums.between.degreesOfFreedom(),
        sums.within.degreesOfFreedom(),
        () -> sums);
  }

  AnovaResult(double f, long betweenDf, long withinDf, Supplier<Sums> sums) {
    super(
        "One-way ANOVA",
        "F",
        f,
        new double[] {(double) betweenDf, (double) withinDf},
        PValue.upperTail(FisherF.of((double) betweenDf, (double) withinDf), f),
        List.of());
    this.sums = sums;
    fit = new Lazy<>(() -> CellModels.oneWay(sums.get().data, Convention.ONE_WAY));
    groups =
        new Lazy<>(
            () ->
                sums.get().data.summaries().entrySet().stream()
                    .map(group -> sums.get().within.groupMean(group.getKey(), group.getValue()))
                    .toList());
  }

  /** {@return the number of observations} */
  public long count() {
    return total().degreesOfFreedom() + 1;
  }

  /** {@return the table: between groups, residual, total} */
  public List<AnovaRow> table() {
    return List.of(betweenGroups(), withinGroups(), total());
  }

  /** {@return the table's line for the variation between groups} */
  public AnovaRow betweenGroups() {
    return sums.get().between;
  }

  /** {@return the table's line for the variation within groups} */
  public AnovaRow withinGroups() {
    return sums.get().within;
  }

  /** {@return the groups, with intervals on the pooled variance; none from mean squares alone} */
  public List<GroupMean> groups() {
    return groups.get();
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return sums.get().data.copy();
  }

  /**
   * {@return the groups' means on the pooled variance, for contrasts}
   *
   * @throws IllegalArgumentException if only the mean squares are known
   */
  public MarginalMeans means() {
    Require.that(!groups().isEmpty(), "mean squares alone give no means");
    return MarginalMeans.of(sums.get().data, withinGroups());
  }

  /**
   * {@return the way to compare the groups that suits their variances: Tukey's, or Games and
   * Howell's}
   */
  public Advice comparisonAdvice() {
    return !groups().isEmpty() && fit().diagnosis().doubtsEqualVariances()
        ? Advice.GAMES_HOWELL
        : Advice.TUKEY;
  }

  /** {@return η² = SSB / SST, the share of the sample's variation that lies between groups} */
  public double etaSquared() {
    return betweenGroups().partialEtaSquared().orElseThrow();
  }

  /** {@return ω² = (SSB − (k − 1)·MSW) / (SST + MSW), which is negative where F is below 1} */
  public double omegaSquared() {
    AnovaRow between = betweenGroups();
    BigDecimal error = withinGroups().decimalMeanSquare();
    return Decimals.ratio(
        Decimals.times(between.decimalMeanSquare().subtract(error), between.degreesOfFreedom()),
        total().decimalSumOfSquares().add(error));
  }

  /** {@return the variance components, unless only the mean squares are known} */
  public Optional<VarianceComponents> varianceComponents() {
    return groups().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new VarianceComponents(betweenGroups(), withinGroups(), data().summaries().values()));
  }

  /**
   * {@return the standardised residuals beside their normal scores, if single values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return groups().isEmpty() ? Optional.empty() : fit().residuals();
  }

  /**
   * {@return the same analysis as a {@link Design} gives it}
   *
   * @throws IllegalArgumentException if only the mean squares are known
   */
  public LinearModelResult fit() {
    Require.that(!groups().isEmpty(), "mean squares alone give no fit");
    return fit.get();
  }

  @Override
  protected List<Note> diagnose() {
    return groups().isEmpty() ? List.of() : fit().notes();
  }

  /** Adds η² and ω² to a finding. The interval rests on the pooled F, and belongs to ω². */
  Finding withSizes(Finding finding, boolean pooled) {
    Quantity unbiased = Quantity.of("ω²", Quantity.Kind.BOUNDED, Math.max(0, omegaSquared()));
    return finding
        .withSize(Quantity.of("η²", Quantity.Kind.BOUNDED, etaSquared()))
        .withSize(
            pooled ? unbiased.withInterval(betweenGroups()::partialEtaSquaredInterval) : unbiased);
  }

  private AnovaRow total() {
    return AnovaRow.untested(
        "Total",
        betweenGroups().degreesOfFreedom() + withinGroups().degreesOfFreedom(),
        betweenGroups().decimalSumOfSquares().add(withinGroups().decimalSumOfSquares()));
  }

  @Override
  protected String finding() {
    return "the means differ";
  }

  @Override
  protected Finding describe(Finding plain) {
    return groups().isEmpty()
        ? withSizes(
            plain
                .withDescription(alpha -> "difference between the groups")
                .withCount(count(), "observation"),
            true)
        : fit().findings().get(0);
  }
}

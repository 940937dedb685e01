package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The result of a {@link OneWayAnova}. The statistic is F. */
public final class AnovaResult extends AbstractTestResult {
  /**
   * The exact rows of the table, and the data, of which there are none if mean squares were given.
   */
  record Sums(AnovaRow between, AnovaRow within, GroupedData data) {}

  private final Supplier<Sums> sums;
  private final Lazy<List<GroupMean>> groups;
  private final Lazy<Diagnosis> diagnosis;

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
    diagnosis = new Lazy<>(() -> Diagnosis.ofGroups(sums.get().data, true));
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
    return diagnosis.get().variances().isPresent() ? Advice.GAMES_HOWELL : Advice.TUKEY;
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
    return diagnosis.get().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    if (groups().isEmpty()) {
      return List.of();
    }
    return Stream.of(
            RoundingError.within(data().summaries().values()),
            diagnosis.get().variances().map(this::withWelch),
            diagnosis
                .get()
                .shape("The residuals")
                .map(note -> note.withAdvice(Advice.KRUSKAL_WALLIS)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Note withWelch(Note unequal) {
    return groups().stream().allMatch(group -> group.standardDeviation().orElse(0) > 0)
        ? unequal.withAdvice(Advice.WELCH_ANOVA)
        : Note.of(
            unequal.text()
                + " Welch's test allows for that, but needs two different values in every group.");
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
  protected Optional<String> direction() {
    return Claims.ofMeans(groups());
  }

  @Override
  protected String evidence() {
    return super.evidence() + ", ω² = " + Digits.fixed(BigDecimal.valueOf(omegaSquared()), 2);
  }
}

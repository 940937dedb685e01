package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a {@link OneWayAnova}. The statistic is F. */
public final class AnovaResult extends AbstractTestResult {
  private final AnovaRow between;
  private final AnovaRow within;
  private final AnovaRow total;
  private final List<GroupMean> groups;
  private final @Nullable VarianceComponents components;
  private final GroupedData data;
  private final Lazy<Diagnosis> diagnosis;

  /** Makes a result; there are no groups where only the mean squares are known. */
  AnovaResult(AnovaRow between, AnovaRow within, GroupedData data) {
    super(
        "One-way ANOVA",
        "F",
        between.f().orElseThrow(),
        between.testDegreesOfFreedom(),
        between.pValue().orElseThrow(),
        List.of());
    Map<String, Summary> groups = data.summaries();
    this.data = data;
    this.diagnosis = new Lazy<>(() -> Diagnosis.ofGroups(data, true));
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

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /**
   * {@return the groups' means on the pooled variance, for contrasts}
   *
   * @throws IllegalArgumentException if only the mean squares are known
   */
  public MarginalMeans means() {
    Require.that(!groups.isEmpty(), "mean squares alone give no means");
    return MarginalMeans.of(data, within);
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

  /**
   * {@return the standardised residuals beside their normal scores, if single values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return diagnosis.get().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    if (groups.isEmpty()) {
      return List.of();
    }
    return Stream.of(
            RoundingError.within(data.summaries().values()),
            diagnosis.get().variances().map(this::withWelch),
            diagnosis
                .get()
                .shape("The residuals")
                .map(note -> note.withAdvice(Advice.KRUSKAL_WALLIS)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Note withWelch(Note unequal) {
    return groups.stream().allMatch(group -> group.standardDeviation().orElse(0) > 0)
        ? unequal.withAdvice(Advice.WELCH_ANOVA)
        : Note.of(
            unequal.text()
                + " Welch's test allows for that, but needs two different values in every group.");
  }

  @Override
  protected String finding() {
    return "the means differ";
  }

  @Override
  protected Optional<String> direction() {
    return Claims.ofMeans(groups);
  }

  @Override
  protected String evidence() {
    return super.evidence() + ", ω² = " + Digits.fixed(BigDecimal.valueOf(omegaSquared()), 2);
  }
}

package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of a {@link WelchAnova}. The statistic is Welch's F. */
public final class WelchAnovaResult extends AbstractTestResult {
  private final List<GroupMean> groups;
  private final AnovaResult classical;

  private final GroupedData data;
  private final Lazy<Diagnosis> diagnosis;

  WelchAnovaResult(double f, double denominatorDf, GroupedData data) {
    this(f, new double[] {data.labels().size() - 1, denominatorDf}, data);
  }

  private WelchAnovaResult(double f, double[] df, GroupedData data) {
    super("Welch's ANOVA", "F", f, df, PValue.upperTail(FisherF.of(df[0], df[1]), f), List.of());
    this.groups =
        data.summaries().entrySet().stream()
            .map(g -> GroupMean.of(g.getKey(), g.getValue()))
            .toList();
    this.classical = OneWayAnova.test(data);
    this.data = data;
    this.diagnosis = new Lazy<>(() -> Diagnosis.ofGroups(data, false));
  }

  /** {@return the number of observations} */
  public long count() {
    return classical.count();
  }

  /** {@return the groups, each with an interval on its own variance} */
  public List<GroupMean> groups() {
    return groups;
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the groups' means on their own variances, for contrasts} */
  public MarginalMeans means() {
    return MarginalMeans.of(data, null);
  }

  /** {@return η², as {@link AnovaResult#etaSquared} gives it from the pooled sums of squares} */
  public double etaSquared() {
    return classical.etaSquared();
  }

  /** {@return ω², as {@link AnovaResult#omegaSquared} gives it} */
  public double omegaSquared() {
    return classical.omegaSquared();
  }

  /**
   * {@return the residuals, scaled by group, beside their normal scores, if single values were
   * given}
   */
  public Optional<NormalQuantiles> residuals() {
    return diagnosis.get().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    return Stream.of(
            RoundingError.within(data.summaries().values()),
            diagnosis
                .get()
                .shape("The residuals")
                .map(note -> note.withAdvice(Advice.KRUSKAL_WALLIS)))
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  protected String finding() {
    return classical.finding();
  }

  @Override
  protected Optional<String> direction() {
    return classical.direction();
  }
}

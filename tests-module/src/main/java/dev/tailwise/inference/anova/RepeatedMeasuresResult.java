package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link RepeatedMeasuresAnova}. Its degrees of freedom and p-value are uncorrected
 * unless {@link #withCorrection} is used. Its conclusion, though, rests on the Greenhouse–Geisser
 * p-value wherever sphericity is in doubt.
 */
public final class RepeatedMeasuresResult extends AbstractTestResult {
  private final List<AnovaRow> table;
  private final List<GroupMean> conditions;
  private final Sphericity sphericity;

  private final VectorSummary subjects;
  private final Sphericity.@Nullable Correction correction;

  RepeatedMeasuresResult(
      List<AnovaRow> table,
      VectorSummary subjects,
      Sphericity sphericity,
      Sphericity.@Nullable Correction correction) {
    super(
        "Repeated-measures ANOVA",
        "F",
        table.get(0).f().orElseThrow(),
        correction == null ? table.get(0).testDegreesOfFreedom() : correction.degreesOfFreedom(),
        correction == null ? table.get(0).pValue().orElseThrow() : correction.pValue(),
        List.of());
    this.table = table;
    this.subjects = subjects;
    this.conditions =
        IntStream.range(0, subjects.dimension())
            .mapToObj(i -> GroupMean.of(subjects.names().get(i), subjects.variable(i)))
            .toList();
    this.sphericity = sphericity;
    this.correction = correction;
  }

  /**
   * {@return this result with corrected degrees of freedom and p-value} The table stays as it is.
   *
   * @param method the estimate of ε
   */
  public RepeatedMeasuresResult withCorrection(SphericityCorrection method) {
    return new RepeatedMeasuresResult(
        table, subjects, sphericity, sphericity.corrected(Objects.requireNonNull(method)));
  }

  /** {@return the number of subjects} */
  public long subjectCount() {
    return conditions.get(0).count();
  }

  /** {@return the table: conditions, subjects, residual, total} */
  public List<AnovaRow> table() {
    return table;
  }

  /** {@return the conditions, each with an interval on its own variance} */
  public List<GroupMean> conditions() {
    return conditions;
  }

  /** {@return the conditions' share of the variation within subjects} */
  public double partialEtaSquared() {
    return table.get(0).partialEtaSquared().orElseThrow();
  }

  /** {@return the conditions' share of all the variation, which is also the generalized η²} */
  public double etaSquared() {
    return Decimals.ratio(table.get(0).decimalSumOfSquares(), table.get(3).decimalSumOfSquares());
  }

  /** {@return Mauchly's test and the corrected F tests} */
  public Sphericity sphericity() {
    return sphericity;
  }

  VectorSummary subjects() {
    return subjects;
  }

  @Override
  public String conclusion(double alpha) {
    return concluding()
        .map(test -> test.conclusion(alpha))
        .orElseGet(() -> super.conclusion(alpha));
  }

  /** {@return the p-value that the conclusion rests on} */
  public PValue conclusionPValue() {
    return concluding().map(TestResult::pValue).orElse(pValue());
  }

  private Optional<TestResult> concluding() {
    return conditions.size() == 2 || (correction == null && sphericity.doubt().isEmpty())
        ? Optional.empty()
        : Optional.of(correction == null ? sphericity.greenhouseGeisser() : correction);
  }

  @Override
  protected List<Note> diagnose() {
    AnovaRow residual = table.get(2);
    Summary all =
        Groups.pooled(
            IntStream.range(0, subjects.dimension()).mapToObj(subjects::variable).toList());
    return Stream.of(
            RoundingError.check(
                "The changes within subjects",
                residual.decimalSumOfSquares(),
                residual.degreesOfFreedom(),
                all),
            sphericity
                .doubt()
                .filter(doubt -> correction == null)
                .map(
                    doubt ->
                        Note.warning(
                                doubt
                                    + ", so the verdict uses the Greenhouse–Geisser p-value. The result's own p-value, "
                                    + pValue()
                                    + ", is uncorrected.")
                            .withAdvice(Advice.SPHERICITY_CORRECTION)))
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  protected String finding() {
    return "the conditions' means differ";
  }

  @Override
  protected Optional<String> direction() {
    return Claims.ofMeans(conditions);
  }
}

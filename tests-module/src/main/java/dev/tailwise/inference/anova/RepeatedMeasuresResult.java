package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  private final LinearModelResult model;
  private final GroupedData data;
  private final @Nullable SphericityCorrection correction;

  RepeatedMeasuresResult(
      LinearModelResult model, GroupedData data, @Nullable SphericityCorrection correction) {
    this(model, data, correction, model.effects().get(0));
  }

  private RepeatedMeasuresResult(
      LinearModelResult model,
      GroupedData data,
      @Nullable SphericityCorrection correction,
      AnovaRow effect) {
    super(
        "Repeated-measures ANOVA",
        "F",
        effect.f().orElseThrow(),
        correction == null
            ? effect.testDegreesOfFreedom()
            : effect.sphericity().orElseThrow().corrected(correction).degreesOfFreedom(),
        correction == null
            ? effect.pValue().orElseThrow()
            : effect.sphericity().orElseThrow().corrected(correction).pValue(),
        List.of());
    this.model = model;
    this.data = data;
    this.correction = correction;
    List<AnovaRow> rows = model.table();
    table =
        List.of(effect, rows.get(0).named("Subjects"), rows.get(2).named("Residual"), rows.get(3));
    conditions =
        data.summaries().entrySet().stream()
            .map(own -> GroupMean.of(own.getKey(), own.getValue()))
            .toList();
    sphericity = effect.sphericity().orElseThrow();
  }

  /**
   * {@return this result with corrected degrees of freedom and p-value} The table stays as it is.
   *
   * @param method the estimate of ε
   */
  public RepeatedMeasuresResult withCorrection(SphericityCorrection method) {
    return new RepeatedMeasuresResult(model, data, Objects.requireNonNull(method));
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

  /** {@return a copy of the data that were tested: a group for each condition} */
  public GroupedData data() {
    return data.copy();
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

  /** {@return the conditions' means, to be compared each on its own differences} */
  public MarginalMeans means() {
    return model.means(model.withinFactors().get(0));
  }

  /**
   * {@return the standardised residuals within subjects beside their normal scores, if single
   * values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return model.residuals();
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

  private Optional<Sphericity.Correction> concluding() {
    return sphericity.concluding(correction);
  }

  @Override
  protected List<Note> diagnose() {
    return Stream.concat(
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
                            .withAdvice(Advice.SPHERICITY_CORRECTION))
                .stream(),
            model.checks().stream())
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

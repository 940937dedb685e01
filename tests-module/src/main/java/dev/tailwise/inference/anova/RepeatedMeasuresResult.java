package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Optional;

/**
 * The result of a {@link RepeatedMeasuresAnova}. Its degrees of freedom and p-value are uncorrected
 * unless {@link #withCorrection} is used. Its conclusion, though, rests on the Greenhouse–Geisser
 * p-value wherever sphericity is in doubt.
 */
public final class RepeatedMeasuresResult extends AbstractTestResult {
  private final LinearModelResult fit;
  private final GroupedData data;

  RepeatedMeasuresResult(LinearModelResult fit, GroupedData data) {
    super(fit.name(), "F", fit.statistic(), fit.degreesOfFreedom(), fit.pValue(), List.of());
    this.fit = fit;
    this.data = data;
  }

  /** {@return the same analysis as a {@link Design} gives it, with a finding for each effect} */
  public LinearModelResult fit() {
    return fit;
  }

  /**
   * {@return this result with corrected degrees of freedom and p-value} The table stays as it is.
   *
   * @param method the estimate of ε
   */
  public RepeatedMeasuresResult withCorrection(SphericityCorrection method) {
    return new RepeatedMeasuresResult(fit.withCorrection(method), data);
  }

  /** {@return the number of subjects} */
  public long subjectCount() {
    return fit.rowCount();
  }

  /** {@return the table: conditions, subjects, residual, total} */
  public List<AnovaRow> table() {
    return fit.table();
  }

  /** {@return the conditions, each with an interval on its own variance} */
  public List<GroupMean> conditions() {
    return fit.groups();
  }

  /** {@return a copy of the data that were tested: a group for each condition} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the conditions' share of the variation within subjects} */
  public double partialEtaSquared() {
    return table().get(0).partialEtaSquared().orElseThrow();
  }

  /** {@return the conditions' share of all the variation, which is also the generalized η²} */
  public double etaSquared() {
    return Decimals.ratio(
        table().get(0).decimalSumOfSquares(), table().get(3).decimalSumOfSquares());
  }

  /** {@return Mauchly's test and the corrected F tests} */
  public Sphericity sphericity() {
    return table().get(0).sphericity().orElseThrow();
  }

  /** {@return the conditions' means, to be compared each on its own differences} */
  public MarginalMeans means() {
    return fit.means(fit.withinFactors().get(0));
  }

  /**
   * {@return the standardised residuals within subjects beside their normal scores, if single
   * values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return fit.residuals();
  }

  /** {@return the p-value that the conclusion rests on} */
  public PValue conclusionPValue() {
    return findings().get(0).pValue();
  }

  @Override
  public List<Finding> findings() {
    return fit.findings();
  }

  @Override
  public String conclusion(double alpha) {
    return fit.conclusion(alpha);
  }

  @Override
  protected List<Note> diagnose() {
    return fit.notes();
  }

  @Override
  protected String finding() {
    return "the conditions' means differ";
  }
}

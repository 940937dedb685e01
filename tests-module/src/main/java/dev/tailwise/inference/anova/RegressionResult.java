package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.stream.Stream;

/** A {@link LinearModel} as a regression. The statistic is the F of the whole model. */
public final class RegressionResult extends AbstractTestResult {
  private final LinearModelResult analysis;
  private final Coefficients coefficients;
  private final AnovaRow residual;
  private final AnovaRow total;

  RegressionResult(LinearModelResult analysis) {
    super(
        "Linear regression",
        "F",
        analysis.statistic(),
        analysis.degreesOfFreedom(),
        analysis.pValue(),
        List.of());
    this.analysis = analysis;
    List<AnovaRow> table = analysis.table();
    residual = table.get(table.size() - 2);
    total = table.get(table.size() - 1);
    coefficients = new Coefficients(analysis.fit());
  }

  /**
   * {@return the coefficients, from the intercept on} A level's is its difference from the factor's
   * first level, unless a note says otherwise. One that follows from earlier ones is left out, with
   * a warning.
   */
  public List<LinearEstimate> coefficients() {
    return coefficients.estimates(residual);
  }

  /**
   * {@return the share of the variation that the model explains} Without an intercept, variation is
   * measured from 0.
   */
  public double rSquared() {
    return Decimals.ratio(
        total.decimalSumOfSquares().subtract(residual.decimalSumOfSquares()),
        total.decimalSumOfSquares());
  }

  /**
   * {@return the interval of R², from the noncentral F distribution} It takes the predictors as
   * fixed.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval rSquaredInterval(double confidence) {
    return EffectSizeIntervals.etaSquared(
        statistic(), degreesOfFreedom()[0], degreesOfFreedom()[1], confidence);
  }

  /** {@return 1 less the ratio of the residual mean square to the total one} */
  public double adjustedRSquared() {
    return Decimals.ratio(
        total.decimalMeanSquare().subtract(residual.decimalMeanSquare()),
        total.decimalMeanSquare());
  }

  /** {@return the square root of the residual mean square} */
  public double residualStandardDeviation() {
    return Decimals.sqrt(residual.decimalMeanSquare()).doubleValue();
  }

  /** {@return the same fit as an analysis of variance, with its residuals} */
  public LinearModelResult analysisOfVariance() {
    return analysis;
  }

  @Override
  protected List<Note> diagnose() {
    return Stream.of(
            coefficients.notes(),
            new DesignNotes(analysis.fit()).ofFormula(analysis.formula()),
            new DesignNotes(analysis.fit()).withoutIntercept(analysis.effects()).stream().toList(),
            analysis.checks())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  protected String finding() {
    return "the model explains some of the variation in "
        + analysis.formula().response()
        + (analysis.fit().hasIntercept() ? "" : " (measured from 0)");
  }

  @Override
  protected String evidence() {
    return super.evidence() + ", R² = " + Digits.significant(rSquared(), 3);
  }
}

package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A {@link LinearModel} as a regression. The statistic is the F of the whole model. */
public final class RegressionResult extends AbstractTestResult {
  private final LinearModelResult analysis;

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
  }

  /** Takes what fits the model with a type of sums of squares. */
  static RegressionResult of(
      FactorialAnova.SumsOfSquares type,
      Function<FactorialAnova.SumsOfSquares, LinearModelResult> fit) {
    // Where each term follows from the others, only sequential sums of squares leave any to test.
    LinearModelResult analysis =
        Degenerate.ifDefined(() -> fit.apply(type))
            .orElseGet(
                () ->
                    fit.apply(
                        type == FactorialAnova.SumsOfSquares.TYPE_II
                            ? FactorialAnova.SumsOfSquares.TYPE_I
                            : type));
    Require.that(
        analysis.hasSingleError(),
        "a regression has a single error, so it takes neither Error() nor factors within subjects");
    analysis.requireRegression();
    return new RegressionResult(analysis);
  }

  /**
   * {@return the coefficients, from the intercept on} A level's is its difference from the factor's
   * first level, unless a note says otherwise. One that follows from earlier ones is left out, with
   * a warning.
   */
  public List<LinearEstimate> coefficients() {
    return analysis.coefficients();
  }

  /**
   * {@return one coefficient, as {@link LinearModelResult#coefficient} gives it}
   *
   * @param name "Intercept", a covariate, or a level as in "supp[OJ]"
   */
  public LinearEstimate coefficient(String name) {
    return analysis.coefficient(name);
  }

  /**
   * {@return the mean at some levels and values, as {@link LinearModelResult#predict} gives it}
   *
   * @param at a level or a number for any of the predictors, by name
   */
  public LinearEstimate predict(Map<String, ?> at) {
    return analysis.predict(at);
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
   * {@return the interval of the population's R², from the noncentral F distribution} Its estimate
   * is {@link #adjustedRSquared}, and the sample's R² may lie above it. It takes the predictors as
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

  /** The table's warnings of confounded terms would repeat those of the coefficients. */
  @Override
  protected List<Note> diagnose() {
    List<String> ofTable = analysis.analysis.table().warnings();
    return Stream.concat(
            analysis.coefficientNotes().stream(),
            analysis.notes().stream().filter(note -> !ofTable.contains(note.text())))
        .toList();
  }

  @Override
  protected String finding() {
    return "the model explains some of the variation in " + analysis.formula().response();
  }

  @Override
  protected Finding describe(Finding plain) {
    List<String> predictors =
        analysis.effects().stream()
            .flatMap(effect -> effect.variables().stream())
            .distinct()
            .toList();
    return analysis
        .analysis
        .findings()
        .withCaveats(plain, true)
        .withDescription(
            alpha ->
                "relation of " + analysis.formula().response() + " to " + Claims.list(predictors))
        .withVariables(predictors)
        .withCount(analysis.count(), "observation")
        .withSize(Quantity.of("R²", Quantity.Kind.BOUNDED, rSquared()))
        .withSize(
            Quantity.of("adjusted R²", Quantity.Kind.BOUNDED, Math.max(0, adjustedRSquared()))
                .withInterval(level -> Optional.of(rSquaredInterval(level))));
  }
}

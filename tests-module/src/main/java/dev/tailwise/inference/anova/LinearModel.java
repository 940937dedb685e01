package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.internal.ModelTerms;
import dev.tailwise.inference.anova.internal.WithinFactors;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Require;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model whose rows a program adds and merges itself, as on a cluster. For rows that have names,
 * {@link Design} is simpler. Immutable.
 *
 * <p>A row's labels and numbers are in the order that {@link ModelData#factors} and {@link
 * ModelData#numbers} give.
 *
 * <p>A model has up to 200 slopes, and up to 2,000 other parameters apart from its largest term.
 */
public final class LinearModel {
  /** The work for each subject grows with the square of this. */
  static final int MAX_CONDITIONS = 500;

  private final Formula formula;
  private final List<String> numeric;
  private final WithinFactors within;
  private final FactorialAnova.SumsOfSquares type;
  private final ModelTerms terms;

  private LinearModel(
      Formula formula,
      List<String> numeric,
      WithinFactors within,
      FactorialAnova.SumsOfSquares type) {
    this.formula = formula;
    this.numeric = numeric;
    this.within = within;
    this.type = type;
    terms = new ModelTerms(formula.parsed(), numeric, within.conditions());
    Require.that(
        formula.parsed().intercept() || (terms.errors().isEmpty() && within.names().isEmpty()),
        "a model with Error() or with factors within subjects needs its intercept");
    Require.that(
        terms.errors().isEmpty() || within.names().isEmpty(),
        "a model has either Error() or factors within subjects");
  }

  /**
   * {@return a model, with sums of squares of type II}
   *
   * @param formula its text; see {@link Formula}
   * @param numeric the names on its right side that hold numbers. They are covariates unless they
   *     stand in {@code factor()} or {@code Error()}, and all other names are factors
   * @throws IllegalArgumentException if the formula has a mistake, or lacks one of the names
   * @deprecated The names seem to give the order of a row's numbers, but the formula does, so
   *     slopes are easily swapped. Use {@link Design#ofFormula}, which takes rows by name.
   */
  @Deprecated(since = "1.2")
  @SuppressWarnings("InlineMeSuggester") // The annotation would be one more dependency.
  public static LinearModel of(String formula, String... numeric) {
    return of(Formula.parse(formula), List.of(numeric));
  }

  /**
   * {@return a model, with sums of squares of type II}
   *
   * @param formula the formula
   * @param numeric the names on its right side that hold numbers, in any order. They are covariates
   *     unless they stand in {@code factor()} or {@code Error()}, and all other names are factors
   * @throws IllegalArgumentException if the formula lacks one of the names
   */
  public static LinearModel of(Formula formula, Collection<String> numeric) {
    for (String name : numeric) {
      Require.that(
          formula.columns().contains(name),
          "\"" + name + "\" is not on the right side of " + formula);
    }
    return new LinearModel(
        formula, List.copyOf(numeric), WithinFactors.NONE, FactorialAnova.SumsOfSquares.TYPE_II);
  }

  /**
   * {@return this model with another type of sums of squares}
   *
   * @param other the type
   */
  public LinearModel withSumsOfSquares(FactorialAnova.SumsOfSquares other) {
    return new LinearModel(formula, numeric, within, Objects.requireNonNull(other));
  }

  /**
   * {@return this model with one more factor within subjects} The formula then gives the design
   * between subjects, or is {@code y ~ 1}. A row is a subject, with a value for each combination of
   * the within factors' levels; the factor that was added last varies fastest.
   *
   * @param name the factor's name
   * @param levels its distinct levels
   * @throws IllegalArgumentException if a name or a level repeats
   * @throws DegenerateDataException for fewer than 2 levels, or more than 500 conditions
   */
  public LinearModel withWithinFactor(String name, List<String> levels) {
    Require.that(
        !within.names().contains(name) && !formula.columns().contains(name),
        "the factor \"" + name + "\" is named twice");
    Require.that(
        Set.copyOf(levels).size() == levels.size(), "a level of \"" + name + "\" is named twice");
    Groups.requireSeveral(levels);
    long conditions = (long) within.conditions() * levels.size();
    Degenerate.unless(
        conditions <= MAX_CONDITIONS,
        Reason.TOO_LARGE,
        "repeated measures take at most "
            + MAX_CONDITIONS
            + " conditions, but there are "
            + conditions);
    return new LinearModel(formula, numeric, within.with(name, levels), type);
  }

  /** {@return the formula} */
  public Formula formula() {
    return formula;
  }

  /** {@return new data for this model, with no rows} */
  public ModelData emptyData() {
    return new ModelData(
        terms,
        within.names().isEmpty()
            ? List.of(formula.response())
            : IntStream.range(0, within.conditions()).mapToObj(within::label).toList());
  }

  /**
   * {@return the analysis of variance}
   *
   * @param data rows that were added to {@link #emptyData}
   * @throws DegenerateDataException if a factor has one level, no term can be tested, type III
   *     meets an empty cell, the error strata are unbalanced, or the design is too large
   */
  public LinearModelResult test(ModelData data) {
    emptyData().requireSameShape(data);
    return new LinearModelResult(Analysis.of(formula, fit(data.observed()), Convention.MODEL));
  }

  /**
   * {@return the same fit as a regression, with its coefficients}
   *
   * @param data rows that were added to {@link #emptyData}
   * @throws IllegalArgumentException if the model has error strata or factors within subjects
   * @throws DegenerateDataException as for {@link #test}
   */
  public RegressionResult regress(ModelData data) {
    Require.that(
        terms.errors().isEmpty() && within.names().isEmpty(),
        "a regression has a single error, so it takes neither Error() nor factors within subjects");
    return RegressionResult.of(type, other -> withSumsOfSquares(other).test(data));
  }

  FittedModel fit(Observed data) {
    return RoundedColumns.leaveOut(new FittedModel(formula.response(), terms, within, type, data));
  }

  @Override
  public String toString() {
    return formula
        + (within.names().isEmpty()
            ? ""
            : ", within subjects: " + String.join(", ", within.names()));
  }
}

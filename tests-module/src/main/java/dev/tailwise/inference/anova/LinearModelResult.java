package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of variance of a {@link LinearModel}. Each effect has its own test in {@link
 * #effects}.
 *
 * <p>The statistic and p-value of the result itself test whether there is any effect at all. With a
 * single error that is the F test of the whole model. With several, it is the effect with the
 * smallest p-value, corrected for sphericity as in the conclusion, and multiplied by the number of
 * effects.
 */
public final class LinearModelResult extends AbstractTestResult {
  private final Formula formula;
  private final FittedModel fit;
  private final ModelTable table;
  private final @Nullable SphericityCorrection correction;
  private final Lazy<ModelDiagnosis> diagnosis;

  LinearModelResult(
      Formula formula,
      FittedModel fit,
      ModelTable table,
      @Nullable SphericityCorrection correction) {
    this(formula, fit, table, correction, overall(table, correction));
  }

  private LinearModelResult(
      Formula formula,
      FittedModel fit,
      ModelTable table,
      @Nullable SphericityCorrection correction,
      EffectsVerdict.Test overall) {
    super(
        name(fit),
        "F",
        overall.effect().f().orElseThrow(),
        overall.df(),
        overall.pValue(),
        table.warnings());
    this.formula = formula;
    this.fit = fit;
    this.table = table;
    this.correction = correction;
    diagnosis = new Lazy<>(() -> new ModelDiagnosis(fit, table));
  }

  /**
   * {@return this result with every effect within subjects judged by a corrected p-value} The table
   * stays as it is. By default Greenhouse and Geisser's is used, and only where sphericity is in
   * doubt.
   *
   * @param method the estimate of ε
   */
  public LinearModelResult withCorrection(SphericityCorrection method) {
    return new LinearModelResult(formula, fit, table, Objects.requireNonNull(method));
  }

  /** {@return the model's formula} */
  public Formula formula() {
    return formula;
  }

  /** {@return the number of rows, which with factors within subjects is the number of subjects} */
  public long rowCount() {
    return fit.table.count();
  }

  /** {@return the number of observations} */
  public long count() {
    return fit.count();
  }

  /**
   * {@return the factors of the formula's terms; those of {@code Error()} alone are not among them}
   */
  public List<String> factors() {
    return fit.effects().stream()
        .flatMap(term -> term.factors().stream())
        .distinct()
        .sorted()
        .map(fit.table.factors()::get)
        .toList();
  }

  /** {@return the factors within subjects} */
  public List<String> withinFactors() {
    return fit.within.names();
  }

  /** {@return the covariates} */
  public List<String> covariates() {
    return fit.model.covariates();
  }

  /**
   * {@return a factor's levels}
   *
   * @param factor a factor, between or within subjects
   * @throws IllegalArgumentException if there is no such factor
   */
  public List<String> levels(String factor) {
    ModelMeans.requireFactor(fit, factor);
    return fit.levels(factor);
  }

  /** {@return the type of the sums of squares} */
  public FactorialAnova.SumsOfSquares sumsOfSquares() {
    return fit.type;
  }

  /** {@return the table: for each error its effects and its own line, and at the end the total} */
  public List<AnovaRow> table() {
    return table.rows();
  }

  /** {@return the lines of the table that are tested; an interaction is named as in "a:b"} */
  public List<AnovaRow> effects() {
    return table.effects();
  }

  /**
   * {@return the p-value by which the conclusion judges an effect}
   *
   * @param source the effect's name
   * @throws IllegalArgumentException if there is no such effect
   */
  public PValue conclusionPValue(String source) {
    return effects().stream()
        .filter(effect -> effect.source().equals(source))
        .map(effect -> EffectsVerdict.Test.of(effect, correction).pValue())
        .min(Comparator.naturalOrder())
        .orElseThrow(() -> new IllegalArgumentException("there is no effect \"" + source + "\""));
  }

  /**
   * {@return the means of a factor's levels under the model, or of the cells of several factors}
   * The levels of each other factor count alike, and covariates stand at their means.
   *
   * @param factors the factors, between or within subjects
   * @throws IllegalArgumentException if there is no such factor, or a nested one lacks its parent
   * @throws DegenerateDataException if a mean needs an empty cell, or there are more than 500
   */
  public MarginalMeans means(String... factors) {
    return new ModelMeans(fit, table, List.of(factors), false).build();
  }

  /**
   * {@return the means under the model where a covariate has a given value} Other covariates stand
   * at their means. Without factors there is one mean: the fitted line at that value.
   *
   * @param covariate the covariate's name
   * @param value its value
   * @param factors the factors, between or within subjects, or none
   * @throws IllegalArgumentException if there is no such covariate or factor
   * @throws DegenerateDataException as {@link #means} does
   */
  public MarginalMeans meansAt(String covariate, BigDecimal value, String... factors) {
    position(covariate);
    return new ModelMeans(
            fit, table, List.of(factors), false, Map.of(covariate, Decimals.bounded(value)))
        .build();
  }

  /**
   * {@return the response in each cell of all the factors, between and then within subjects} It has
   * the single values if rows were kept, with the subjects of a group in one order. A model without
   * factors has one group, labelled "".
   */
  public GroupedData data() {
    return new CellValues(fit).ofResponse();
  }

  /**
   * {@return a covariate in each cell of the factors between subjects, in the order of {@link
   * #data}}
   *
   * @param covariate its name
   * @throws IllegalArgumentException if there is no such covariate
   */
  public GroupedData data(String covariate) {
    return new CellValues(fit).ofCovariate(position(covariate));
  }

  /**
   * {@return the standardised residuals beside their normal scores, if rows were kept and there is
   * no {@code Error()}}
   */
  public Optional<NormalQuantiles> residuals() {
    return diagnosis.get().quantiles();
  }

  /** {@return the fitted values and residuals, if rows were kept and there is a single error} */
  public Optional<FittedValues> fittedValues() {
    return diagnosis.get().fittedValues();
  }

  @Override
  public String conclusion(double alpha) {
    Map<String, Supplier<MarginalMeans>> means = new HashMap<>();
    Stream.concat(factors().stream(), withinFactors().stream())
        .forEach(factor -> means.put(factor, () -> means(factor)));
    return EffectsVerdict.of(fit, effects(), correction, means, alpha);
  }

  FittedModel fit() {
    return fit;
  }

  private int position(String covariate) {
    Require.that(
        covariates().contains(covariate),
        "\"" + covariate + "\" is not among the covariates " + covariates());
    return covariates().indexOf(covariate);
  }

  List<Note> checks() {
    return diagnosis.get().notes();
  }

  @Override
  protected List<Note> diagnose() {
    List<Note> notes = new ArrayList<>(new DesignNotes(fit).ofFormula(formula));
    new DesignNotes(fit).withoutIntercept(effects()).ifPresent(notes::add);
    List<String> doubtful =
        effects().stream()
            .filter(
                effect ->
                    correction == null
                        && effect.sphericity().flatMap(Sphericity::doubt).isPresent())
            .map(AnovaRow::source)
            .toList();
    if (!doubtful.isEmpty()) {
      notes.add(
          Note.of(
              "Sphericity is in doubt for "
                  + String.join(", ", doubtful)
                  + ", so the verdict there uses the Greenhouse–Geisser p-value."));
    }
    notes.addAll(checks());
    return notes;
  }

  @Override
  protected String finding() {
    return "there is an effect";
  }

  private static EffectsVerdict.Test overall(
      ModelTable table, @Nullable SphericityCorrection correction) {
    List<AnovaRow> effects = table.whole().map(List::of).orElseGet(table::effects);
    EffectsVerdict.Test least =
        effects.stream()
            .map(effect -> EffectsVerdict.Test.of(effect, correction))
            .min(Comparator.comparing(EffectsVerdict.Test::pValue))
            .orElseThrow();
    return new EffectsVerdict.Test(
        least.effect(), "", least.df(), least.pValue().times(effects.size()));
  }

  private static String name(FittedModel fit) {
    if (fit.hasSubjects()) {
      return fit.effects().isEmpty() ? "Repeated-measures ANOVA" : "Mixed ANOVA";
    }
    return fit.strata.isPresent()
        ? "ANOVA with error strata"
        : fit.model.covariates().isEmpty() || fit.model.factors().isEmpty() ? "ANOVA" : "ANCOVA";
  }
}

package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.message.Spelling;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A fitted {@link Design}: its table, a {@link Finding} for each effect, and the means,
 * coefficients and predictions that follow from it.
 *
 * <p>The statistic and p-value of the result itself test whether there is any effect at all. With a
 * single error that is the F test of the whole model. With several, it is the effect with the
 * smallest p-value, corrected for sphericity as in the conclusion, and multiplied by the number of
 * effects. For a single factor within subjects, and no formula, it is that of the table unless
 * {@link #withCorrection} is used.
 */
public final class LinearModelResult extends AbstractTestResult {
  final Analysis analysis;
  private final FittedModel fit;
  private final Evidence overall;
  private final List<AnovaRow> rows;
  private final Lazy<List<Finding>> findings;
  private final Lazy<ModelDiagnosis> diagnosis;
  private final Lazy<Coefficients> coefficients;

  LinearModelResult(Analysis analysis) {
    this(
        analysis,
        analysis.convention().overall(analysis.fit(), analysis.table(), analysis.correction()));
  }

  private LinearModelResult(Analysis analysis, Evidence overall) {
    super(
        overall.test(),
        "F",
        overall.statistics().get(0).value(),
        overall.statistics().get(0).degreesOfFreedom(),
        overall.pValue(),
        List.of());
    this.analysis = analysis;
    this.overall = overall;
    fit = analysis.fit();
    rows =
        analysis.convention().rows(analysis.table()).stream()
            .map(row -> row.with(analysis.correction()))
            .toList();
    findings = new Lazy<>(this::find);
    diagnosis = new Lazy<>(() -> new ModelDiagnosis(analysis));
    coefficients = new Lazy<>(() -> new Coefficients(fit));
  }

  /**
   * {@return this result with every effect within subjects judged by a corrected p-value} The
   * table's tests stay as they are, and its intervals follow. By default a correction is made only
   * where sphericity is in doubt or cannot be tested.
   *
   * @param method the estimate of ε
   */
  public LinearModelResult withCorrection(SphericityCorrection method) {
    return new LinearModelResult(analysis.with(Objects.requireNonNull(method)));
  }

  /** {@return the model's formula} */
  public Formula formula() {
    return analysis.formula();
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
    return fit.fixedFactors();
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
    ModelMeans.requireFactor(fit, fit.spelling(factor));
    return fit.levels(fit.spelling(factor));
  }

  /** {@return the type of the sums of squares} */
  public FactorialAnova.SumsOfSquares sumsOfSquares() {
    return fit.type;
  }

  /**
   * {@return the table: for each error its effects and its own line, and at the end the total}
   * Welch's test has none.
   */
  public List<AnovaRow> table() {
    return rows;
  }

  /** {@return the lines of the table that are tested; an interaction is named as in "a:b"} */
  public List<AnovaRow> effects() {
    return table().stream().filter(row -> row.f().isPresent()).toList();
  }

  /**
   * {@return whether every effect is tested against one error, as it is without subjects or {@code
   * Error()}}
   */
  public boolean hasSingleError() {
    return fit.hasSingleError();
  }

  /** {@return whether the model has an intercept, without which variation is measured from 0} */
  public boolean hasIntercept() {
    return fit.hasIntercept();
  }

  /** {@return whether the groups are taken to share one variance, as in all but Welch's test} */
  public boolean poolsVariances() {
    return analysis.convention() != Convention.WELCH;
  }

  /** {@return a finding for each effect, in the order of the table} */
  @Override
  public List<Finding> findings() {
    return findings.get();
  }

  /**
   * {@return the finding of one effect} If the effect lies in several strata, it is that with the
   * smallest p-value.
   *
   * @param name a factor or a covariate, or an interaction such as "Sex:age", in either order
   * @throws IllegalArgumentException if there is no such effect
   */
  public Finding effect(String name) {
    Set<String> parts = Set.copyOf(fit.spellings(name.split("\\s*:\\s*", -1)));
    List<String> names = findings().stream().map(Finding::effect).toList();
    return findings().stream()
        .filter(
            finding ->
                names.contains(name)
                    ? finding.effect().equals(name)
                    : Set.copyOf(finding.variables()).equals(parts))
        .min(Comparator.comparing(Finding::pValue))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no effect "
                        + Names.quote(name)
                        + ". "
                        + Spelling.suggest(name, names)));
  }

  /**
   * {@return the p-value by which the conclusion judges an effect, which is that of {@link
   * #effect}}
   *
   * @param source the effect's name
   * @throws IllegalArgumentException if there is no such effect
   */
  public PValue conclusionPValue(String source) {
    return effect(source).pValue();
  }

  /**
   * {@return the observed mean of each cell} There are none with covariates or {@code Error()}, or
   * where a factor within subjects is not the only one: see {@link #means}.
   */
  public List<GroupMean> groups() {
    return analysis.groups();
  }

  /**
   * {@return for independent groups of one factor, their pooled analysis with its sizes of effect
   * and components of variance}
   */
  public Optional<AnovaResult> oneWay() {
    return fit.oneWay();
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
    return analysis.means(fit.spellings(factors), false);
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
            fit,
            analysis.table(),
            fit.spellings(factors),
            false,
            Map.of(fit.spelling(covariate), Decimals.bounded(value)))
        .build()
        .with(analysis.reading().order().of(fit));
  }

  /**
   * {@return the coefficients, from the intercept on} A level's is its difference from the factor's
   * first level. One that follows from earlier ones is left out.
   *
   * @throws IllegalArgumentException unless there is a single error, with one variance
   */
  public List<LinearEstimate> coefficients() {
    requireRegression();
    return coefficients.get().estimates(analysis.table().errors().get(0));
  }

  /**
   * {@return one of the {@link #coefficients}}
   *
   * @param name "Intercept", a covariate, or a level as in "supp[OJ]" or "supp[OJ]:dose"
   * @throws IllegalArgumentException if there is no such coefficient
   */
  public LinearEstimate coefficient(String name) {
    List<LinearEstimate> all = coefficients();
    List<String> names = all.stream().map(LinearEstimate::name).toList();
    int position = names.indexOf(Names.among(name, names));
    Require.that(
        position >= 0,
        "there is no coefficient " + Names.quote(name) + ". They are " + Names.list(names) + ".");
    return all.get(position);
  }

  /**
   * {@return the mean that the model gives at some levels and values, with its standard error} A
   * factor that is not named is averaged over, and a covariate stands at its mean. The interval is
   * that of the mean, not of a new observation.
   *
   * @param at a level for any of the factors, and a number for any of the covariates, by name
   * @throws IllegalArgumentException if there is no such factor, level or covariate
   * @throws DegenerateDataException if the mean needs an empty cell
   */
  public LinearEstimate predict(Map<String, ?> at) {
    return Prediction.of(analysis, at);
  }

  /**
   * {@return the labels of the subjects that were analysed, in the order of their rows; a label is
   * "" if there is none}
   */
  public List<String> subjects() {
    return analysis.reading().subjects();
  }

  /** {@return the number of subjects that were left out for lacking a value} */
  public long droppedSubjectCount() {
    return analysis.reading().droppedSubjects();
  }

  /** {@return the number of observations that were skipped for lacking a cell} */
  public long skippedCount() {
    return analysis.reading().skipped();
  }

  /** {@return the scale that the rows' source put the measurement on, if any} */
  public Optional<Transform> transform() {
    return analysis.reading().transform();
  }

  /**
   * {@return the response in each cell of all the factors, between and then within subjects} It has
   * the single values if rows were kept, with the subjects of a group in one order. A model without
   * factors has one group, labelled "".
   */
  public GroupedData data() {
    return fit.groups().copy();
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
   * {@return the standardised residuals beside their normal scores, if rows were kept} With {@code
   * Error()} there are some only for repeated measures.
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
    return analysis.findings().comparesMeans()
        ? findings().get(0).conclusion(alpha)
        : ModelFindings.verdict(findings(), alpha);
  }

  @Override
  protected List<Note> diagnose() {
    return Stream.concat(analysis.notes().stream(), diagnosis().notes().stream()).toList();
  }

  @Override
  protected String finding() {
    return "there is an effect";
  }

  @Override
  protected Finding describe(Finding plain) {
    return findings().size() == 1 ? findings().get(0) : plain.withEvidence(overall);
  }

  ModelDiagnosis diagnosis() {
    return diagnosis.get();
  }

  List<Note> coefficientNotes() {
    return coefficients.get().notes();
  }

  void requireRegression() {
    Require.that(
        hasSingleError(),
        "coefficients need a single error, which Error() and factors within subjects do not give; use the means instead");
    Require.that(poolsVariances(), "Welch's test has no coefficients; use the means instead");
  }

  private List<Finding> find() {
    return poolsVariances()
        ? analysis.findings().of(name())
        : List.of(analysis.findings().ofWelch(overall));
  }

  private int position(String name) {
    String covariate = fit.spelling(name);
    Require.that(
        covariates().contains(covariate),
        "\"" + covariate + "\" is not among the covariates " + covariates());
    return covariates().indexOf(covariate);
  }
}

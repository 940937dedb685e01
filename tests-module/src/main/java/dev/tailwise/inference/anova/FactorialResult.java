package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link FactorialAnova}. Each effect has its own test in {@link #effects}; the
 * statistic and p-value of the result itself are those of the whole model against a single mean.
 */
public final class FactorialResult extends AbstractTestResult {
  private final GroupedData data;
  private final FittedModel fit;
  private final ModelTable table;
  private final AnovaRow residual;
  private final Lazy<Diagnosis> diagnosis;

  /** Fits the same data without interactions, unless this model has none. */
  private final @Nullable Supplier<FittedModel> additive;

  FactorialResult(
      GroupedData data,
      FittedModel fit,
      ModelTable table,
      @Nullable Supplier<FittedModel> additive,
      List<String> warnings) {
    super(
        "Factorial ANOVA",
        "F",
        table.whole().orElseThrow().f().orElseThrow(),
        table.whole().orElseThrow().testDegreesOfFreedom(),
        table.whole().orElseThrow().pValue().orElseThrow(),
        Stream.concat(warnings.stream(), table.warnings().stream()).toList());
    this.data = data;
    this.fit = fit;
    this.table = table;
    this.additive = additive;
    residual = table.errors().get(0);
    diagnosis =
        new Lazy<>(
            () ->
                fit.full.rank() == fit.table.cells().size()
                    ? Diagnosis.ofGroups(data, true)
                    : Diagnosis.ofModel(data, deviations(data, fit)));
  }

  /** {@return the number of observations} */
  public long count() {
    return fit.count();
  }

  /** {@return the names of the factors} */
  public List<String> factors() {
    return data.factors();
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the type of the sums of squares} */
  public FactorialAnova.SumsOfSquares sumsOfSquares() {
    return fit.type;
  }

  /** {@return the effects, lower orders first; an interaction is named as in "a:b"} */
  public List<AnovaRow> effects() {
    return table.effects();
  }

  /** {@return the table's line for the residual} */
  public AnovaRow residual() {
    return residual;
  }

  /** {@return the table: the effects, the residual and the total} */
  public List<AnovaRow> table() {
    return table.rows();
  }

  /**
   * {@return each cell's observed mean by its labels, with an interval on the residual variance}
   */
  public Map<List<String>, GroupMean> cells() {
    Map<List<String>, GroupMean> cells = new LinkedHashMap<>();
    List<Summary> summaries = List.copyOf(data.summaries().values());
    IntStream.range(0, summaries.size())
        .boxed()
        .sorted(Comparator.comparing(cell -> fit.table.cells().get(cell).levels(), Arrays::compare))
        .forEach(
            cell ->
                cells.put(
                    fit.data.labels(cell),
                    residual.groupMean(
                        String.join(", ", fit.data.labels(cell)), summaries.get(cell))));
    return Collections.unmodifiableMap(cells);
  }

  /**
   * {@return the means of a factor's levels under the model, or of the cells of several factors}
   * The levels of each other factor count alike.
   *
   * @param factors the factors
   * @throws IllegalArgumentException if there is no such factor
   * @throws DegenerateDataException if a mean needs an empty cell, or there are more than 500
   */
  public MarginalMeans means(String... factors) {
    return means(List.of(factors), false);
  }

  /**
   * Without interactions the other factors' mix changes no difference, and the observed one is
   * always estimable.
   */
  MarginalMeans meansToCompare(String factor) {
    return means(List.of(factor), additive == null);
  }

  private MarginalMeans means(List<String> factors, boolean observedMix) {
    try {
      return new ModelMeans(fit, table, factors, observedMix).build();
    } catch (DegenerateDataException e) {
      Supplier<FittedModel> simpler = additive;
      throw e.reason() == DegenerateDataException.Reason.EMPTY_CELL
              && simpler != null
              && Degenerate.ifDefined(
                      () -> new ModelMeans(simpler.get(), table, factors, false).build())
                  .isPresent()
          ? new DegenerateDataException(e.reason(), e.description(), Advice.ADDITIVE_MODEL)
          : e;
    }
  }

  /**
   * {@return the standardised residuals beside their normal scores, if single values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return diagnosis.get().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    return Stream.of(
            new DesignNotes(fit).ofFactors(additive == null ? " + " : " * "),
            RoundingError.check(
                "The residuals",
                residual.decimalSumOfSquares(),
                residual.degreesOfFreedom(),
                fit.count(),
                fit.sum(),
                fit.sumOfSquares()),
            diagnosis.get().variances(),
            diagnosis.get().shape("The residuals"))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<BigDecimal> deviations(GroupedData data, FittedModel fit) {
    List<BigDecimal> deviations = new ArrayList<>();
    int cell = 0;
    for (Sample sample : data.cells().values()) {
      BigDecimal fitted = fit.table.rounded(fit.predict(cell++, new BigDecimal[0], 0));
      sample
          .values()
          .orElse(List.of())
          .forEach(value -> deviations.add(value.subtract(fitted, Decimals.NEARLY_DOUBLE)));
    }
    return deviations;
  }

  @Override
  protected String finding() {
    return "the means differ";
  }

  @Override
  public String conclusion(double alpha) {
    Map<String, Supplier<MarginalMeans>> means = new HashMap<>();
    factors().forEach(factor -> means.put(factor, () -> means(List.of(factor), false)));
    return EffectsVerdict.of(fit, effects(), null, means, alpha);
  }
}

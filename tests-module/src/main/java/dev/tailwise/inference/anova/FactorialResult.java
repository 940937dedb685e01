package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of a {@link FactorialAnova}. Each effect has its own test in {@link #effects}; the
 * statistic and p-value of the result itself are those of the whole model against a single mean.
 */
public final class FactorialResult extends AbstractTestResult {
  private final Design design;
  private final FactorialAnova.SumsOfSquares type;
  private final List<Integer> terms;
  private final List<AnovaRow> effects;
  private final AnovaRow residual;
  private final Lazy<Diagnosis> diagnosis;

  FactorialResult(
      Design design,
      FactorialAnova.SumsOfSquares type,
      List<Integer> terms,
      ModelFit fit,
      AnovaRow whole,
      List<AnovaRow> effects,
      AnovaRow residual,
      List<String> warnings) {
    super(
        "Factorial ANOVA",
        "F",
        whole.f().orElseThrow(),
        whole.testDegreesOfFreedom(),
        whole.pValue().orElseThrow(),
        warnings);
    this.design = design;
    this.type = type;
    this.terms = List.copyOf(terms);
    this.effects = List.copyOf(effects);
    this.residual = residual;
    this.diagnosis =
        new Lazy<>(
            () ->
                fit.rank() == design.cells().size()
                    ? Diagnosis.ofGroups(design.data(), true)
                    : Diagnosis.ofModel(design.data(), deviations(design.data(), fit)));
  }

  /** {@return the number of observations} */
  public long count() {
    return design.all().count();
  }

  /** {@return the names of the factors} */
  public List<String> factors() {
    return design.factors();
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return design.data().copy();
  }

  /** {@return the type of the sums of squares} */
  public FactorialAnova.SumsOfSquares sumsOfSquares() {
    return type;
  }

  /** {@return the effects, lower orders first; an interaction is named as in "a:b"} */
  public List<AnovaRow> effects() {
    return effects;
  }

  /** {@return the table's line for the residual} */
  public AnovaRow residual() {
    return residual;
  }

  /** {@return the table: the effects, the residual and the total} */
  public List<AnovaRow> table() {
    return Stream.concat(effects.stream(), Stream.of(residual, AnovaRow.total(design.all())))
        .toList();
  }

  /**
   * {@return each cell's observed mean by its labels, with an interval on the residual variance}
   */
  public Map<List<String>, GroupMean> cells() {
    Map<List<String>, GroupMean> cells = new LinkedHashMap<>();
    for (List<String> labels : design.orderedCells()) {
      Summary cell = Objects.requireNonNull(design.summaries().get(labels));
      cells.put(labels, residual.groupMean(String.join(", ", labels), cell));
    }
    return Collections.unmodifiableMap(cells);
  }

  LevelMeans levelMeans(String factor, boolean mayBeCorrelated) {
    return design.levelMeans(factor, terms, mayBeCorrelated);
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
            RoundingError.check(
                "The residuals",
                residual.decimalSumOfSquares(),
                residual.degreesOfFreedom(),
                design.all()),
            diagnosis.get().variances(),
            diagnosis.get().shape("The residuals"))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<BigDecimal> deviations(GroupedData data, ModelFit fit) {
    List<BigDecimal> deviations = new ArrayList<>();
    int cell = 0;
    for (Sample sample : data.cells().values()) {
      BigDecimal fitted = sample.summary().decimalMean().subtract(fit.residual(cell++));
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
    Map<Boolean, String> lists =
        effects.stream()
            .collect(
                Collectors.groupingBy(
                    effect -> effect.pValue().orElseThrow().isBelow(alpha),
                    Collectors.mapping(
                        effect ->
                            effect.source()
                                + " (p = "
                                + effect.pValue().orElseThrow().toStringBeside(alpha)
                                + ")",
                        Collectors.joining(", "))));
    String shown = lists.get(true);
    String notShown = lists.get(false);
    return "At the "
        + Digits.percent(alpha)
        + " level, the data "
        + (shown == null ? "do not show an effect of " + notShown : "show an effect of " + shown)
        + (shown == null || notShown == null ? "" : ", and do not show one of " + notShown)
        + ".";
  }
}

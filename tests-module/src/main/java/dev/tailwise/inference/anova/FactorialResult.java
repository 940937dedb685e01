package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.Summary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of a {@link FactorialAnova}. Each effect has its own test in {@link #effects}; the
 * statistic and p-value of the result itself are those of the whole model against a single mean.
 */
public final class FactorialResult extends AbstractTestResult {
  private final Design design;
  private final List<Integer> terms;
  private final List<AnovaRow> effects;
  private final AnovaRow residual;

  FactorialResult(
      Design design,
      List<Integer> terms,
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
    this.terms = List.copyOf(terms);
    this.effects = List.copyOf(effects);
    this.residual = residual;
  }

  /** {@return the number of observations} */
  public long count() {
    return design.all().count();
  }

  /** {@return the names of the factors} */
  public List<String> factors() {
    return design.factors();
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

  LevelMeans levelMeans(String factor) {
    return design.levelMeans(factor, terms);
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
                        effect -> effect.source() + " (p = " + effect.pValue().orElseThrow() + ")",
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

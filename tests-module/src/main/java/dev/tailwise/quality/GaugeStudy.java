package dev.tailwise.quality;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.Formula;
import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A crossed study of repeatability and reproducibility, by analysis of variance: each operator
 * measures each part the same number of times. Immutable.
 *
 * <pre>{@code
 * GroupedData sizes = GroupedData.empty("size", "part", "operator");
 * GaugeResult result = GaugeStudy.crossed().study(sizes, "part", "operator");
 * }</pre>
 */
public final class GaugeStudy {
  private final double alpha;
  private final @Nullable BigDecimal tolerance;

  private GaugeStudy(double alpha, @Nullable BigDecimal tolerance) {
    this.alpha = alpha;
    this.tolerance = tolerance;
  }

  /**
   * {@return the study, which pools the interaction with repeatability where its p-value exceeds
   * 0.05}
   */
  public static GaugeStudy crossed() {
    return new GaugeStudy(0.05, null);
  }

  /**
   * {@return this study with another level for pooling the interaction}
   *
   * @param level the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public GaugeStudy withAlpha(double level) {
    return new GaugeStudy(Require.level(level, "the significance level"), tolerance);
  }

  /**
   * {@return this study with the width of the specification}
   *
   * @param width the upper limit less the lower
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public GaugeStudy withTolerance(double width) {
    return withTolerance(Decimals.shortest(width, "the tolerance"));
  }

  /**
   * {@return this study with the width of the specification}
   *
   * @param width the upper limit less the lower
   * @throws IllegalArgumentException unless it is positive
   */
  public GaugeStudy withTolerance(BigDecimal width) {
    Require.that(width.signum() > 0, "the tolerance must be positive");
    return new GaugeStudy(alpha, Decimals.bounded(width));
  }

  /**
   * {@return the result}
   *
   * @param data the measurements, by two factors in either order
   * @param part the name of the factor that labels the parts
   * @param operator the name of the one that labels the operators
   * @throws IllegalArgumentException unless those are the two factors, and the values were kept
   * @throws DegenerateDataException if there is one part or one operator, a part was not measured
   *     at least twice and equally often by all, or no repeats differ
   */
  public GaugeResult study(GroupedData data, String part, String operator) {
    List<String> factors = twoFactors(data);
    Require.that(
        factors.equals(List.of(part, operator)) || factors.equals(List.of(operator, part)),
        "the part and the operator must be the factors "
            + factors
            + ", but are "
            + List.of(part, operator));
    GroupedData byPart = GroupedData.empty(data.measurement(), part, operator);
    int first = factors.indexOf(part);
    data.cells()
        .forEach(
            (labels, cell) -> byPart.add(List.of(labels.get(first), labels.get(1 - first)), cell));
    return byPartAndOperator(byPart);
  }

  /**
   * {@return the result, with the first factor as the part and the second as the operator}
   *
   * @param data the measurements, by two factors
   * @deprecated Factors in the other order silently give the operators' variation to the parts. Use
   *     {@link #study(GroupedData, String, String)}.
   */
  @Deprecated(since = "1.2")
  public GaugeResult study(GroupedData data) {
    List<String> factors = twoFactors(data);
    return study(data, factors.get(0), factors.get(1));
  }

  private static List<String> twoFactors(GroupedData data) {
    Require.that(
        data.factors().size() == 2, "a gauge study has two factors, the part and the operator");
    return data.factors();
  }

  private GaugeResult byPartAndOperator(GroupedData data) {
    Map<List<String>, Sample> cells = data.cells();
    requireBalance(data.factors(), cells);
    Degenerate.unless(
        Groups.withinSumOfSquares(data.summaries().values()).signum() > 0,
        Reason.NO_VARIATION,
        "no repeats differ, so repeatability cannot be estimated: the gauge's steps are too coarse for this study");
    String part = Formula.quote(data.factors().get(0));
    String operator = Formula.quote(data.factors().get(1));
    String additive = Formula.quote(data.measurement()) + " ~ " + part + " + " + operator;
    List<AnovaRow> full = table(additive + " + " + part + ":" + operator, cells);
    AnovaRow interaction = full.get(2);
    boolean pooled = interaction.pValue().orElseThrow().value() > alpha;
    // Parts and operators are random, so their F ratios are against the interaction where it stays.
    List<AnovaRow> table =
        pooled
            ? table(additive, cells)
            : Stream.concat(
                    table(additive + " + Error(" + part + ":" + operator + ")", cells).stream()
                        .limit(2),
                    full.stream().skip(2))
                .toList();
    return new GaugeResult(data, table, interaction.pValue().orElseThrow(), alpha, tolerance);
  }

  private static List<AnovaRow> table(String formula, Map<List<String>, Sample> cells) {
    LinearModel model = LinearModel.of(Formula.parse(formula), List.of());
    ModelData rows = model.emptyData().keepSummariesOnly();
    cells.forEach(
        (labels, cell) ->
            Groups.kept(cell.values())
                .forEach(value -> rows.add(labels, new BigDecimal[] {value}, 1)));
    return model.test(rows).table();
  }

  private static void requireBalance(List<String> factors, Map<List<String>, Sample> cells) {
    Degenerate.unless(!cells.isEmpty(), Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
    long usual =
        Collections.max(
                cells.values().stream()
                    .collect(
                        Collectors.groupingBy(Sample::count, TreeMap::new, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    List<String> operators =
        cells.keySet().stream().map(labels -> labels.get(1)).distinct().toList();
    Degenerate.unless(
        operators.size() >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "a gauge study needs at least 2 operators; with one, the repeatability is the residual mean square of a one-way ANOVA by part");
    for (String part : cells.keySet().stream().map(labels -> labels.get(0)).distinct().toList()) {
      for (String operator : operators) {
        Sample cell = cells.get(List.of(part, operator));
        long count = cell == null ? 0 : cell.count();
        Degenerate.unless(
            count == usual,
            Reason.UNBALANCED,
            "the study is unbalanced: "
                + factors.get(0)
                + " \""
                + part
                + "\" has "
                + Digits.count(count, "measurement")
                + " by "
                + factors.get(1)
                + " \""
                + operator
                + "\", where most have "
                + usual);
      }
    }
    Degenerate.unless(
        usual >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "each operator must measure each part at least twice");
  }
}

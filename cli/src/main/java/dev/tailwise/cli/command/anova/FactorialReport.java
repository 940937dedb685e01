package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.GroupTable;
import dev.tailwise.cli.command.OriginalScale;
import dev.tailwise.cli.input.sink.Cells;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.GroupedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The report of a factorial analysis.
 *
 * @param type the type of sums of squares, from 1 to 3
 * @param compared the position of the factor for post-hoc comparisons
 */
record FactorialReport(
    int type,
    FactorialAnova.Model model,
    int compared,
    double alpha,
    ConfidenceOption confidence,
    PostHocOptions postHoc,
    Call call,
    Optional<OriginalScale> original) {
  /** More cells than this are listed in data formats only. */
  private static final int MOST_CELLS_SHOWN = 60;

  Report of(Cells cells) {
    GroupedData data = cells.data();
    List<String> factors = data.factors();
    FactorialResult result =
        FactorialAnova.of(factors.toArray(String[]::new))
            .withSumsOfSquares(
                switch (type) {
                  case 1 -> FactorialAnova.SumsOfSquares.TYPE_I;
                  case 2 -> FactorialAnova.SumsOfSquares.TYPE_II;
                  default -> FactorialAnova.SumsOfSquares.TYPE_III;
                })
            .withModel(model)
            .test(data);
    String subject =
        cells.measurement()
            + " by "
            + String.join(", ", factors)
            + " ("
            + Digits.count(result.count(), "observation")
            + ")";
    Map<List<String>, GroupMean> means = result.cells();
    boolean shown = means.size() <= MOST_CELLS_SHOWN && means.size() < result.count();
    Table<?> groups =
        GroupTable.of(List.copyOf(means.values()), confidence)
            .withCaption("Cells of " + String.join(", ", factors));
    Report report =
        Report.of(result, subject, alpha)
            .withPValueName("the whole model's p")
            .data("n", Value.count(result.count()))
            .data("ss_type", Value.count(type))
            .table(shown ? groups : groups.hidden())
            .mainTable(
                AnovaTable.withEffectSizes(result.table(), result.effects().get(0).source())
                    .withCaption("Type " + type + " sums of squares"))
            .figure(() -> InteractionPlot.of(data));
    original
        .filter(scale -> shown)
        .ifPresent(scale -> scale.addMeans(report, List.copyOf(means.values()), confidence));
    result.residuals().ifPresent(points -> report.figure(() -> Figures.normalQuantiles(points)));
    List<String> levels =
        means.keySet().stream().map(labels -> labels.get(compared)).distinct().toList();
    String factor = factors.get(compared);
    postHoc
        .test(levels)
        .ifPresent(
            test ->
                new PostHocReport(alpha, confidence, original)
                    .add(
                        report,
                        test.compare(result, factor),
                        factor,
                        result.effects().stream()
                            .filter(e -> e.source().equals(factor))
                            .findAny()
                            .flatMap(AnovaRow::pValue)
                            .orElse(result.pValue())));
    if (result.effects().stream()
        .anyMatch(e -> !factors.contains(e.source()) && e.pValue().orElseThrow().isBelow(alpha))) {
      report.note(
          "With an interaction, one factor's effect depends on another's level."
              + byLevel(factors, means));
    }
    return report;
  }

  /**
   * Returns the advice to analyse each level of a factor by itself, where the call has room for it.
   */
  private String byLevel(List<String> factors, Map<List<String>, GroupMean> cells) {
    long combinations =
        IntStream.range(0, factors.size())
            .mapToLong(i -> cells.keySet().stream().map(labels -> labels.get(i)).distinct().count())
            .reduce(1, (a, b) -> a * b);
    boolean everyLevelTestable =
        combinations == cells.size()
            && cells.values().stream().allMatch(cell -> cell.standardDeviation().orElse(0) > 0);
    if (!everyLevelTestable
        || call.has("--by")
        || factors.stream().anyMatch(name -> name.contains(","))) {
      return "";
    }
    List<String> others = new ArrayList<>(factors);
    String stratum = others.remove(compared == factors.size() - 1 ? 0 : factors.size() - 1);
    return " "
        + call.advise(
            Change.to("To test each level by itself")
                .set("--group", String.join(",", others))
                .add("--by", stratum));
  }
}

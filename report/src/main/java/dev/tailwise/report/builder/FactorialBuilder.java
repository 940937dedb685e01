package dev.tailwise.report.builder;

import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.summary.GroupedData;
import java.util.List;

/** The document of a factorial analysis. */
record FactorialBuilder(ReportOptions options) {
  /** More cells than this are listed in data formats only. */
  private static final int MOST_CELLS_SHOWN = 60;

  Document of(FactorialResult result) {
    GroupedData data = result.data();
    List<GroupMean> means = List.copyOf(result.cells().values());
    int type = List.of(FactorialAnova.SumsOfSquares.values()).indexOf(result.sumsOfSquares()) + 1;
    boolean shown = means.size() <= MOST_CELLS_SHOWN && means.size() < result.count();
    Table<?> groups =
        GroupTable.of(means, options.confidence())
            .withCaption("Cells of " + String.join(", ", data.factors()));
    Document report =
        Builders.start(result, Builders.subject(data), options)
            .withPValueName("the whole model's p")
            .data("n", Value.count(result.count()))
            .data("ss_type", Value.count(type))
            .table(shown ? groups : groups.hidden())
            .mainTable(
                AnovaTable.withEffectSizes(result.table(), result.effects().get(0).source())
                    .withCaption("Type " + type + " sums of squares"))
            .figure(() -> InteractionPlot.of(data));
    OriginalScale.of(options)
        .filter(scale -> shown)
        .ifPresent(scale -> scale.addMeans(report, means, options.confidence()));
    result.residuals().ifPresent(points -> report.figure(() -> Figures.normalQuantiles(points)));
    options
        .comparisons()
        .ifPresent(
            pairs ->
                new PostHocSection(options)
                    .add(
                        report,
                        pairs,
                        result.effects().stream()
                            .filter(e -> e.source().equals(pairs.factor()))
                            .findAny()
                            .flatMap(AnovaRow::pValue)
                            .orElse(result.pValue())));
    if (result.effects().stream()
        .anyMatch(
            e ->
                !data.factors().contains(e.source())
                    && e.pValue().orElseThrow().isBelow(options.alpha()))) {
      report.note("With an interaction, one factor's effect depends on another's level.");
    }
    return report;
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.ModelPlots;
import dev.tailwise.summary.GroupedData;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The document of a factorial analysis. */
record FactorialBuilder(Options options) {
  /** More cells than this are listed in data formats only. */
  private static final int MOST_CELLS_SHOWN = 60;

  Document of(FactorialResult result) {
    GroupedData data = result.data();
    List<GroupMean> means = List.copyOf(result.cells().values());
    int type = result.sumsOfSquares().number();
    boolean shown = means.size() <= MOST_CELLS_SHOWN && means.size() < result.count();
    Table<?> groups =
        GroupTable.of(means, options.confidence())
            .withTitle("Descriptive statistics")
            .withFootnote(GroupTable.POOLED)
            .withCaption("Cells of " + String.join(", ", data.factors()));
    Document report =
        Builders.start(result, Builders.subject(data), options)
            .withPValueName("the whole model's p")
            .data("n", Value.count(result.count()))
            .data("ss_type", Value.count(type))
            .table(shown ? groups : groups.hidden())
            .mainTable(
                AnovaTable.withEffectSizes(result.table(), options.confidence())
                    .withCaption("Type " + type + " sums of squares"));
    new ModelPlots(report, options).add(result);
    OriginalScale.of(options)
        .filter(scale -> shown)
        .ifPresent(scale -> scale.addMeans(report, means, options.confidence()));
    Builders.addQuantiles(report, result.residuals());
    MeansSection section = new MeansSection(options);
    Map<String, Integer> levels = new LinkedHashMap<>();
    for (String factor : data.factors()) {
      int position = levels.size();
      levels.put(
          factor,
          (int)
              result.cells().keySet().stream()
                  .map(labels -> labels.get(position))
                  .distinct()
                  .count());
    }
    boolean lettered =
        options
            .comparisons()
            .filter(pairs -> !pairs.letters(options.alpha()).isEmpty())
            .isPresent();
    section.addMeans(
        report, section.choose(levels, result::means), lettered ? null : "Marginal means");
    Map<String, PValue> pValues = new HashMap<>();
    result.effects().forEach(effect -> pValues.put(effect.source(), effect.pValue().orElseThrow()));
    options
        .comparisons()
        .ifPresent(
            pairs ->
                new PostHocSection(options)
                    .add(
                        report,
                        pairs,
                        ModelBuilder.overall(result.effects(), pairs).map(pValues::get)));
    section.addContrasts(report);
    new ModelBuilder(options).noteOverall(report, result, pValues.values());
    ModelBuilder.noteInteractions(
        report, result.effects(), effect -> effect.pValue().orElseThrow().isBelow(options.alpha()));
    return report;
  }
}

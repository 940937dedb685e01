package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.CountResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The documents of the tests of a contingency table. */
record CrosstabBuilder(ReportOptions options) {
  Document of(IndependenceResult result) {
    String what =
        result.factors().isEmpty() ? "a table of counts" : String.join(" by ", result.factors());
    Document report =
        CellTable.report(
                result, what + " (" + Digits.count(result.count(), "observation") + ")", options)
            .data("alternative", Value.text(Names.word(result.alternative())))
            .data("n", Value.count(result.count()))
            .table(cells(result).hidden())
            .table(grid(result, "Observed", cell -> Value.count(cell.observed())))
            .table(grid(result, "Expected", CellTable::expected))
            .table(
                grid(result, "Adjusted residuals", cell -> Value.fixed(cell.adjustedResidual(), 2)))
            .field("effect_sizes.cramers_v", "Cramér's V", Value.number(result.cramersV()));
    result
        .oddsRatioInterval(options.confidence())
        .ifPresent(
            interval ->
                addOddsRatio(
                    report,
                    result,
                    result.ratioMeaning().orElseThrow(),
                    result.oddsRatio().orElseThrow(),
                    interval));
    CellTable.noteDepartures(report, result, options.alpha());
    return report;
  }

  Document of(McNemarResult result) {
    Document report =
        CellTable.report(
                result,
                "a table of counts (" + Digits.count(result.pairCount(), "pair") + ")",
                options)
            .data("n", Value.count(result.pairCount()))
            .table(
                result.cells().isEmpty()
                    ? cells(result).hidden()
                    : cells(result).withCaption("Pairs that changed"));
    result
        .oddsRatioInterval(options.confidence())
        .ifPresent(
            interval ->
                addOddsRatio(
                    report,
                    result,
                    result.cells().stream()
                        .map(cell -> String.join(" to ", cell.labels()))
                        .collect(Collectors.joining(" / ")),
                    result.oddsRatio().orElseThrow(),
                    interval));
    return report;
  }

  private void addOddsRatio(
      Document report, CountResult result, String meaning, double ratio, Interval interval) {
    report
        .data("effect_sizes.odds_ratio", Value.number(ratio))
        .field("estimate", "Odds ratio (" + meaning + ")", Value.number(ratio))
        .field("conf_int", Builders.interval(options.confidence()), Value.interval(interval));
    new Agreement(options).check(report, result.pValue(), interval, BigDecimal.ONE);
  }

  private static Table<CellCount> cells(CountResult result) {
    return CellTable.of(result, List.of("row", "column"), List.of("From", "To"));
  }

  private static Table<Integer> grid(
      IndependenceResult result, String caption, Function<CellCount, Value> shown) {
    int width = result.columns().size();
    Table<Integer> grid =
        Table.forPeople(IntStream.range(0, result.rows().size()).boxed().toList())
            .withCaption(caption)
            .column(
                null,
                result.factors().isEmpty() ? "" : result.factors().get(0),
                row -> Value.text(result.rows().get(row)));
    IntStream.range(0, width)
        .forEach(
            j ->
                grid.column(
                    null,
                    result.columns().get(j),
                    row -> shown.apply(result.cells().get(row * width + j))));
    return grid;
  }
}

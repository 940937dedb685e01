package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.CountResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The documents of the tests of a contingency table. */
record CrosstabBuilder(Options options) {
  Document of(IndependenceResult result) {
    String what =
        result.factors().isEmpty() ? "a table of counts" : String.join(" by ", result.factors());
    Document report =
        CellTable.report(
                result, what + " (" + Digits.count(result.count(), "observation") + ")", options)
            .data("alternative", Value.text(Names.word(result.alternative())))
            .data("n", Value.count(result.count()))
            .table(cells(result).hidden());
    Margins margins = Margins.of(result);
    margins.addTo(report.figure("shares", () -> margins.figure(result, options)), "Observed");
    report
        .table(grid(result, "Expected", CellTable::expected).supplementary())
        .table(
            grid(result, "Adjusted residuals", cell -> Value.fixed(cell.adjustedResidual(), 2))
                .supplementary())
        .field("effect_sizes.cramers_v", "Cramér's V", Value.number(result.cramersV()))
        .data(
            "effect_size_intervals.cramers_v",
            AnovaTable.shares(result.cramersVInterval(options.confidence())));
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
    result
        .riskRatioInterval(options.confidence())
        .ifPresent(
            interval ->
                addRisks(
                    report,
                    result,
                    interval,
                    result.riskDifferenceInterval(options.confidence()).orElseThrow()));
    CellTable.noteDepartures(report, result, options.alpha());
    return report;
  }

  Document of(McNemarResult result) {
    Document report =
        CellTable.report(
                result,
                "a table of counts (" + Digits.count(result.pairCount(), "pair") + ")",
                options)
            .data("n", Value.count(result.pairCount()));
    Margins margins = Margins.of(result.table());
    margins.addTo(report.figure("shares", () -> margins.figure(result, options)), "Pairs");
    report.table(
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

  private void addRisks(
      Document report, IndependenceResult result, Interval ofRatio, Interval ofDifference) {
    String heading = Builders.interval(options.confidence()) + " of the risk ";
    double difference = result.riskDifference().orElseThrow();
    report
        .field("effect_sizes.risk_ratio", "Risk ratio", Value.number(result.riskRatio()))
        .field("effect_size_intervals.risk_ratio", heading + "ratio", Value.interval(ofRatio))
        .field(
            "effect_sizes.risk_difference",
            "Risk difference",
            Value.estimate(difference, ofDifference))
        .field(
            "effect_size_intervals.risk_difference",
            heading + "difference",
            Value.interval(difference, ofDifference));
    boolean excludesNull = ofDifference.lower() > 0 || ofDifference.upper() < 0;
    if (new Agreement(options).levelsMatch()
        && excludesNull != result.pValue().isBelow(options.alpha())) {
      report.note(
          "The intervals of the risks follow Pearson's test, and here disagree with this one. The verdict is the test's.");
    }
  }

  private static Table<CellCount> cells(CountResult result) {
    return CellTable.of(result, List.of("row", "column"), List.of("From", "To"));
  }

  private static Table<Integer> grid(
      IndependenceResult result, String caption, Function<CellCount, Value> shown) {
    int width = result.columns().size();
    return Margins.grid(
            result.factors(),
            result.rows(),
            result.columns(),
            (i, j) -> shown.apply(result.cells().get(i * width + j)))
        .withCaption(caption);
  }
}

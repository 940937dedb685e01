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
import java.util.Optional;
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
    margins.addTo(
        report.figure("shares", () -> margins.figure(result, result.event(), options)), "Observed");
    report
        .table(grid(result, "Expected", CellTable::expected).supplementary())
        .table(
            grid(result, "Adjusted residuals", cell -> Value.fixed(cell.adjustedResidual(), 2))
                .supplementary())
        .field("effect_sizes.cramers_v", "Cramér's V", Value.number(result.cramersV()))
        .field(
            "effect_sizes.adjusted_cramers_v",
            "Adjusted V",
            Value.number(result.adjustedCramersV()))
        .data(
            "effect_size_intervals.cramers_v",
            AnovaTable.shares(result.cramersVInterval(options.confidence())));
    if (result.oddsRatio().isPresent()) {
      addRatios(report, result);
    }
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
    margins.addTo(
        report.figure("shares", () -> margins.figure(result, Optional.empty(), options)), "Pairs");
    report.table(
        result.cells().isEmpty()
            ? cells(result).hidden()
            : cells(result).withCaption("Pairs that changed"));
    result
        .oddsRatioInterval(options.confidence())
        .ifPresent(ends -> addOddsRatio(report, result, ends));
    return report;
  }

  private void addOddsRatio(Document report, McNemarResult result, Interval interval) {
    String meaning =
        result.cells().stream()
            .map(cell -> String.join(" to ", cell.labels()))
            .collect(Collectors.joining(" / "));
    Value ratio = Value.number(result.oddsRatio());
    report
        .data("effect_sizes.odds_ratio", ratio)
        .field("estimate", "Odds ratio (" + meaning + ")", ratio)
        .field("conf_int", Builders.interval(options.confidence()), Value.interval(interval));
    new Agreement(options).check(report, result.pValue(), interval, BigDecimal.ONE);
  }

  /** The ratios of a 2×2 table's first column, with their intervals. */
  private record Ratios(IndependenceResult of, Interval odds, Interval risk, Interval difference) {
    Ratios(IndependenceResult of, double confidence) {
      this(
          of,
          of.oddsRatioInterval(confidence).orElseThrow(),
          of.riskRatioInterval(confidence).orElseThrow(),
          of.riskDifferenceInterval(confidence).orElseThrow());
    }

    Value shownDifference() {
      return Value.estimate(of.riskDifference().orElseThrow(), difference);
    }

    Value shownDifferenceInterval() {
      return Value.interval(of.riskDifference().orElseThrow(), difference);
    }
  }

  /**
   * Data formats have the first column's ratios, and the event's beside them. People see the
   * event's.
   */
  private void addRatios(Document report, IndependenceResult result) {
    Ratios first = new Ratios(result, options.confidence());
    IndependenceResult ofEvent = result.ofEvent();
    Ratios shown = ofEvent.equals(result) ? first : new Ratios(ofEvent, options.confidence());
    report
        .data("effect_sizes.odds_ratio", Value.number(result.oddsRatio()))
        .data("estimate", Value.number(result.oddsRatio()))
        .data("conf_int", Value.interval(first.odds()))
        .data("effect_sizes.risk_ratio", Value.number(result.riskRatio()))
        .data("effect_size_intervals.risk_ratio", Value.interval(first.risk()))
        .data("effect_sizes.risk_difference", first.shownDifference())
        .data("effect_size_intervals.risk_difference", first.shownDifferenceInterval());
    EventFields fields = new EventFields(report, result.event());
    String meaning = " (" + ofEvent.ratioMeaning().orElseThrow() + ")";
    String heading = Builders.interval(options.confidence());
    fields.addOutcome();
    fields.add("odds_ratio", "Odds ratio" + meaning, Value.number(ofEvent.oddsRatio()));
    fields.add("odds_ratio_interval", heading, Value.interval(shown.odds()));
    fields.add("risk_ratio", "Risk ratio" + meaning, Value.number(ofEvent.riskRatio()));
    fields.add("risk_ratio_interval", heading + " of the risk ratio", Value.interval(shown.risk()));
    fields.add("risk_difference", "Risk difference", shown.shownDifference());
    fields.add(
        "risk_difference_interval",
        heading + " of the risk difference",
        shown.shownDifferenceInterval());
    Agreement agreement = new Agreement(options);
    agreement.check(report, result.pValue(), shown.odds(), BigDecimal.ONE);
    boolean excludesNull = shown.difference().lower() > 0 || shown.difference().upper() < 0;
    if (agreement.levelsMatch() && excludesNull != result.pValue().isBelow(options.alpha())) {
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

package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.SharePlots;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** The documents of the tests of one classification: goodness of fit, and one proportion. */
record OneWayCountsBuilder(Options options) {
  Document of(GoodnessOfFitResult result) {
    double confidence = options.confidence();
    Table<CellCount> cells =
        CellTable.of(
                result,
                List.of("category"),
                List.of(result.parameters().isEmpty() ? "Category" : "Bin"))
            .column(
                "proportion",
                "Share",
                cell -> Value.estimate(cell.proportion(), cell.interval(confidence)))
            .column(
                "conf_int",
                Builders.interval(confidence),
                cell -> Value.interval(cell.proportion(), cell.interval(confidence)));
    Document report =
        CellTable.report(result, Digits.count(result.count(), "observation"), options)
            .data("n", Value.count(result.count()))
            .table(cells);
    result
        .parameters()
        .forEach(
            (name, value) ->
                report.field(
                    "parameters." + name,
                    "Fitted " + name.replace("sd", "SD"),
                    Value.significant(value, 6)));
    report
        .field("effect_sizes.cohen_w", "Cohen's w", Value.number(result.cohenW()))
        .field("effect_sizes.adjusted_cohen_w", "Adjusted w", Value.number(result.adjustedCohenW()))
        .data("effect_size_intervals.cohen_w", Value.interval(result.cohenWInterval(confidence)))
        .figure("shares", () -> shares(result));
    CellTable.noteDepartures(report, result, options.alpha());
    return report;
  }

  Document of(BinomialResult result) {
    Interval interval = result.interval(options.confidence());
    String heading = Builders.interval(options.confidence());
    BigDecimal nullValue = BigDecimal.valueOf(result.nullValue());
    SharePlots.Share share =
        new SharePlots.Share(
            (long) result.statistic() + " of " + result.count(),
            (long) result.statistic(),
            result.count(),
            interval,
            result.nullValue());
    Document report = Builders.start(result, Digits.count(result.count(), "trial"), options);
    new Agreement(options).check(report, result.pValue(), interval, nullValue);
    new EventFields(report, result.event()).addOutcome();
    return report
        .data("exact", Value.flag(true))
        .data("alternative", Value.text(Names.word(result.alternative())))
        .data("n", Value.count(result.count()))
        .field("estimate", "Proportion", Value.estimate(result.estimate(), interval))
        .field("conf_int", heading, Value.interval(result.estimate(), interval))
        .field("effect_sizes.cohen_h", "Cohen's h", Value.number(result.cohenH()))
        .figure(
            "shares",
            () ->
                new SharePlots(options)
                    .bars(
                        "The proportion"
                            + result.event().map(label -> " of " + Names.quote(label)).orElse(""),
                        "",
                        List.of(share),
                        Captions.of(result, options)));
  }

  private Figure shares(GoodnessOfFitResult result) {
    long total = result.count();
    return new SharePlots(options)
        .bars(
            "Observed and expected shares",
            "",
            result.cells().stream()
                .map(
                    cell ->
                        new SharePlots.Share(
                            cell.labels().get(0),
                            cell.observed(),
                            total,
                            cell.interval(options.confidence()),
                            cell.expected() / (double) total))
                .toList(),
            Captions.of(result, options));
  }
}

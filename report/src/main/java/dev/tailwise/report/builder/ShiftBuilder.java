package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.rank.RankGroup;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** The document of the Mann–Whitney or the Wilcoxon test. */
record ShiftBuilder(ShiftResult result, ReportOptions options) {
  Document build() {
    GroupedData data = result.data();
    Document report =
        Builders.start(
            result,
            result.pairs().map(Builders::subject).orElseGet(() -> Builders.subject(data)),
            options);
    if (result.groups().size() == 2) {
      return addEstimate(report.table(RankTable.of("Group", result.groups())))
          .figure(
              () -> RankTable.figure(Builders.axis(data.measurement(), options), result.groups()));
    }
    RankGroup sample = result.groups().get(0);
    return addEstimate(
        report
            .data("zeros", Value.count(result.zeroCount()))
            .field("median", "Median", RankTable.median(sample))
            .field("quartiles", "Quartiles", RankTable.quartiles(sample)));
  }

  private Document addEstimate(Document report) {
    String label =
        result.groups().stream().map(RankGroup::label).collect(Collectors.joining(" - "));
    BigDecimal estimate = result.decimalEstimate();
    BigDecimal nullValue = result.decimalNullValue();
    Interval interval = result.interval(options.confidence());
    boolean fallsShort = interval.confidence() < options.confidence();
    String heading =
        Builders.interval(
            fallsShort
                ? BigDecimal.valueOf(interval.confidence())
                    .setScale(4, RoundingMode.DOWN)
                    .doubleValue()
                : options.confidence());
    if (fallsShort) {
      report.warning(
          "There are too few values for a "
              + Builders.interval(options.confidence())
              + "; the widest is shown, a "
              + heading
              + ".");
    }
    new Agreement(options).check(report, result.pValue(), interval, nullValue);
    report
        .data("exact", Value.flag(result.isExact()))
        .data("alternative", Value.text(Names.word(result.alternative())))
        .data("mu", Value.given(nullValue))
        .data("n", Value.count(result.count()))
        .field("estimate", "Hodges–Lehmann (" + label + ")", Value.estimate(estimate, interval))
        .field("conf_int", heading, Value.interval(estimate, interval))
        .data("confidence", Value.number(interval.confidence()))
        .field(
            "effect_sizes.rank_biserial", "Rank-biserial r", Value.number(result.rankBiserial()));
    OriginalScale.of(options)
        .filter(scale -> result.groups().size() == 2 || result.pairs().isPresent())
        .ifPresent(scale -> scale.addRatio(report, label, result.estimate(), interval));
    return report.figure(
        () ->
            Figures.estimates(
                "The estimate with its " + heading,
                Builders.axis("Hodges–Lehmann estimate", options),
                List.of(new Figures.Estimate(label, estimate, interval, false)),
                nullValue));
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.rank.RankGroup;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Difference;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.summary.Sample;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The document of the Mann–Whitney or the Wilcoxon test. */
record ShiftBuilder(ShiftResult result, Options options) {
  Document build() {
    GroupedData data = result.data();
    Document report =
        Builders.start(
            result,
            result.pairs().map(Builders::subject).orElseGet(() -> Builders.subject(data)),
            options);
    report.figure("groups", () -> figure(report)).withDescriptions(this::describe);
    if (result.groups().size() == 2) {
      return addEstimate(report.table(RankTable.of("Group", result.groups())));
    }
    result
        .pairs()
        .ifPresent(pairs -> report.table(QuartileTable.of("conditions", pairs.conditions())));
    RankGroup sample = result.groups().get(0);
    return addEstimate(
        report
            .data("zeros", Value.count(result.zeroCount()))
            .field(
                "median",
                result.pairs().isPresent() ? "Median difference" : "Median",
                RankTable.median(sample))
            .field("quartiles", "Quartiles", RankTable.quartiles(sample)));
  }

  private Document addEstimate(Document report) {
    String label =
        result.groups().stream().map(RankGroup::label).collect(Collectors.joining(" - "));
    BigDecimal estimate = result.decimalEstimate();
    BigDecimal nullValue = result.decimalNullValue();
    Interval interval = result.interval(options.confidence());
    boolean fallsShort = interval.confidence() < options.confidence();
    String heading = Builders.interval(fallsShort ? Value.level(interval) : options.confidence());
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
        .ifPresent(
            scale -> scale.addRatio(report, compared().labels(), result.estimate(), interval));
    return report;
  }

  private Figure figure(Document report) {
    Interval interval = result.interval(options.confidence());
    String name = "Hodges–Lehmann shift";
    String label =
        result.groups().stream().map(RankGroup::label).collect(Collectors.joining(" - "));
    List<BigDecimal> against = List.of(result.decimalNullValue());
    Optional<Pairs> pairs = result.pairs();
    GroupedData data = compared();
    GroupPlot plot = GroupPlot.of(data, Group.of(data), options).withBoxes();
    if (pairs.isPresent()) {
      plot.withSubjects(Builders.subjects(report))
          .withDifference(
              new Difference(
                  name,
                  new Group(label, pairs.get().differences(), result.decimalEstimate(), interval),
                  null,
                  against));
    } else if (result.groups().size() == 2) {
      plot.withDifference(
          new Difference(
              name,
              new Group(label, Sample.empty(), result.decimalEstimate(), interval),
              result.groups().get(1).decimalMedian(),
              against));
    } else {
      plot.withLevel("Null", result.decimalNullValue());
    }
    return plot.figure(Captions.of(result, options));
  }

  private GroupedData compared() {
    return result.pairs().map(Pairs::conditions).orElseGet(result::data);
  }

  private Map<String, Value> describe(String group) {
    Quartiles quartiles =
        Quartiles.of(Objects.requireNonNull(compared().values().orElseThrow().get(group)));
    return Map.of(
        "Mdn", Value.resolved(quartiles.median(), quartiles.upper().subtract(quartiles.lower())));
  }
}

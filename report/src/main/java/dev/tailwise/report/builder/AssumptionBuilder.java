package dev.tailwise.report.builder;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.AndersonDarlingResult;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.GroupSpread;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.ShapiroWilkResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The documents of the tests of equal variances and of normality. */
final class AssumptionBuilder {
  private record Line(GroupSpread group, Interval interval) {
    BigDecimal deviation() {
      return group.decimalStandardDeviation();
    }

    Figures.Estimate estimate() {
      return new Figures.Estimate(group.label(), deviation(), interval, false);
    }

    Value range() {
      return new Value.Range(
          Value.number(interval.decimalLower().orElseThrow()),
          Value.number(interval.decimalUpper().orElseThrow()));
    }
  }

  private AssumptionBuilder() {}

  static Document of(ShapiroWilkResult result, Options options) {
    return normality(
        result, result.residuals(), result.skewness(), result.excessKurtosis(), options);
  }

  static Document of(AndersonDarlingResult result, Options options) {
    return normality(
            result, result.residuals(), result.skewness(), result.excessKurtosis(), options)
        .data("exact", Value.flag(false));
  }

  private static Document normality(
      TestResult result,
      NormalQuantiles residuals,
      double skewness,
      double excessKurtosis,
      Options options) {
    int count = residuals.values().length;
    return Builders.start(result, Digits.count(count, "value"), options)
        .data("n", Value.count(count))
        .field("effect_sizes.skewness", "Skewness", Value.fixed(skewness, 3))
        .field("effect_sizes.excess_kurtosis", "Excess kurtosis", Value.fixed(excessKurtosis, 3))
        .figure(
            "qq",
            () ->
                Figures.normalQuantiles(
                    residuals,
                    result.findings().get(0).unit() + "s",
                    Captions.of(result, options)));
  }

  static Document of(EqualVarianceResult result, Options options) {
    List<Line> lines =
        result.groups().stream().map(g -> new Line(g, g.interval(options.confidence()))).toList();
    String heading = Builders.interval(options.confidence()) + " if normal";
    Document report =
        Builders.start(result, Digits.count(result.count(), "observation"), options)
            .data("n", Value.count(result.count()))
            .table(
                Table.of("groups", lines)
                    .column("group", "Group", line -> Value.text(line.group().label()))
                    .withTitle(GroupTable.TITLE)
                    .column("n", "n", line -> Value.count(line.group().count()))
                    .column("sd", "SD", line -> Value.number(line.deviation()))
                    .column("conf_int", heading, Line::range))
            .field(
                "effect_sizes.sd_ratio",
                "Largest SD / smallest",
                Value.number(result.standardDeviationRatio()))
            .figure("groups", () -> spreads(result, options))
            .figure(
                "deviations",
                () ->
                    Figures.estimates(
                        "Standard deviations",
                        GroupPlot.axis("SD, with its " + heading, options),
                        lines.stream().map(Line::estimate).toList(),
                        null));
    boolean allVary =
        result.groups().stream().mapToLong(GroupSpread::count).sum() == result.count()
            && Double.isFinite(result.standardDeviationRatio());
    return result.pValue().isBelow(options.alpha()) && allVary
        ? report.advise(Advice.WELCH_ANOVA)
        : report;
  }

  private static Figure spreads(EqualVarianceResult result, Options options) {
    GroupedData data = result.data();
    Map<String, BigDecimal> deviations =
        result.groups().stream()
            .collect(Collectors.toMap(GroupSpread::label, GroupSpread::decimalStandardDeviation));
    List<Group> groups = new ArrayList<>();
    for (Group group : Group.of(data)) {
      BigDecimal mean = group.sample().summary().decimalMean();
      BigDecimal deviation = deviations.getOrDefault(group.label(), BigDecimal.ZERO);
      groups.add(
          group.with(
              mean,
              Interval.of(
                  mean.subtract(deviation), mean.add(deviation), Alternative.TWO_SIDED, 0)));
    }
    return GroupPlot.of(data, groups, options)
        .withEstimates("means, with one SD either side")
        .figure(Captions.of(result, options));
  }
}

package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.GroupSpread;
import java.math.BigDecimal;
import java.util.List;

/** Reports a test of equal variances, with each group's standard deviation. */
final class SpreadReport {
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

  private SpreadReport() {}

  static Report of(
      EqualVarianceResult result, String subject, double alpha, ConfidenceOption confidence) {
    List<Line> lines =
        result.groups().stream().map(g -> new Line(g, g.interval(confidence.level()))).toList();
    String heading = confidence.heading() + " if normal";
    Report report =
        Report.of(result, subject, alpha)
            .data("n", Value.count(result.count()))
            .table(
                Table.of("groups", lines)
                    .column("group", "Group", line -> Value.text(line.group().label()))
                    .column("n", "n", line -> Value.count(line.group().count()))
                    .column("sd", "SD", line -> Value.number(line.deviation()))
                    .column("conf_int", heading, Line::range))
            .field(
                "effect_sizes.sd_ratio",
                "Largest SD / smallest",
                Value.number(result.standardDeviationRatio()))
            .figure(
                () ->
                    Figures.estimates(
                        "Standard deviations",
                        "SD, with its " + heading,
                        lines.stream().map(Line::estimate).toList(),
                        null));
    boolean allVary =
        result.groups().stream().mapToLong(GroupSpread::count).sum() == result.count()
            && Double.isFinite(result.standardDeviationRatio());
    return result.pValue().isBelow(alpha) && allVary ? report.advise(Advice.WELCH_ANOVA) : report;
  }
}

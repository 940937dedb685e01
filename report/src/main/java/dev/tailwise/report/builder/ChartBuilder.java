package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Contribution;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report of a chart. People see the signals; data formats get every point. */
public record ChartBuilder(ChartResult charted, ReportOptions options) {
  private static final int MOST_LISTED = 30;
  private static final int MOST_EXPLAINED = 3;
  private static final int MOST_READINGS = 10;

  public Document build() {
    Baseline baseline = charted.baseline();
    ControlChart chart = baseline.chart();
    PointTable columns = new PointTable(baseline, options.pointName());
    List<ChartPoint> points = charted.points();
    List<ChartPoint> signals = charted.signals();
    boolean mewma = chart.type() == ControlChart.Type.MEWMA;
    Value limit = Value.number(charted.commonLimit());
    Document report =
        Document.titled(
                title(
                        baseline,
                        charted.phase() == 1 ? "I" : charted.pastCount() > 0 ? "I and II" : "II")
                    + " ("
                    + Digits.count(points.size(), "point")
                    + ")")
            .withLevel(chart.alpha())
            .data("test", Value.text(chart.toString()))
            .data("phase", Value.count(charted.phase()))
            .data("n", Value.count(points.stream().mapToLong(ChartPoint::size).sum()))
            .data("rows_skipped", Value.count(0))
            .data("signals", Value.count(signals.size()))
            .table(variables(baseline))
            .field("ucl", charted.commonLimit().isPresent() ? "Upper control limit" : null, limit)
            .field(
                "alpha",
                mewma ? null : "False-alarm rate",
                new Value.Worded(
                    Digits.given(BigDecimal.valueOf(chart.alpha()).round(new MathContext(4))),
                    Value.number(chart.alpha())))
            .field(
                "run_length",
                mewma ? "Run length in control" : null,
                Value.number(1 / chart.alpha()));
    if (mewma) {
      report.field("lambda", "λ", Value.given(BigDecimal.valueOf(chart.lambda())));
    }
    report.mainTable(columns.forData(points, charted.pastCount())).withVerdict(verdict(signals));
    addPoints(report, columns);
    signals.stream()
        .limit(MOST_READINGS)
        .forEach(point -> report.note(point.label() + ": " + point.reading() + "."));
    new ChartFigures(charted, columns.symbol(), options.pointName()).addTo(report);
    if (baseline.variables().size() > 1 && chart.type() != ControlChart.Type.GENERALIZED_VARIANCE) {
      List<ChartPoint> largest =
          signals.stream()
              .sorted(Comparator.comparingDouble(ChartPoint::statistic).reversed())
              .limit(MOST_EXPLAINED)
              .toList();
      signals.stream()
          .filter(largest::contains)
          .forEach(signal -> report.table(contributions(signal)));
      largest.stream()
          .limit(1)
          .forEach(signal -> report.figure(() -> ChartFigures.contributions(signal)));
    }
    return Builders.finish(report, options);
  }

  public static String title(Baseline baseline, String phase) {
    return baseline.chart() + ", Phase " + phase + ": " + String.join(", ", baseline.variables());
  }

  private void addPoints(Document report, PointTable columns) {
    List<ChartPoint> all = charted.points();
    List<ChartPoint> notable =
        all.size() <= MOST_LISTED
            ? all
            : all.stream().filter(point -> point.isSignal() || point.isExcluded()).toList();
    List<ChartPoint> shown = notable.subList(0, Math.min(notable.size(), MOST_LISTED));
    if (!shown.isEmpty()) {
      double limit = charted.commonLimit().orElse(Double.NaN);
      String caption =
          shown.size() == all.size()
              ? ""
              : (shown.size() < notable.size() ? "The first " + shown.size() + " points" : "Points")
                  + " of note (CSV lists all)";
      report.table(
          columns
              .forPeople(shown, shown.stream().anyMatch(point -> point.upperLimit() != limit))
              .withCaption(caption));
    }
  }

  private static Table<Contribution> contributions(ChartPoint signal) {
    return Table.forPeople(signal.contributions())
        .withCaption("The signal at " + signal.label())
        .column(null, "Variable", c -> Value.text(c.variable()))
        .column(null, "Contribution", c -> PointTable.statistic(c.value()))
        .column(null, "z", c -> PointTable.statistic(c.deviation()))
        .column(
            null,
            "",
            c ->
                Value.text(
                    switch (c.cause()) {
                      case ALONE -> "out by itself";
                      case RELATION -> "breaks its relation";
                      case NONE -> "";
                    }));
  }

  private static Table<Integer> variables(Baseline baseline) {
    IntFunction<BigDecimal> deviation = i -> Decimals.sqrt(baseline.covariance(i, i));
    return Table.of("variables", IntStream.range(0, baseline.variables().size()).boxed().toList())
        .column("variable", "Baseline", i -> Value.text(baseline.variables().get(i)))
        .column("mean", "Mean", i -> Value.resolved(baseline.mean(i), deviation.apply(i)))
        .column("sd", "SD", i -> Value.resolved(deviation.apply(i), deviation.apply(i)));
  }

  private String verdict(List<ChartPoint> signals) {
    long judged = charted.points().stream().filter(point -> !point.isExcluded()).count();
    if (signals.isEmpty()) {
      return "No signal in " + Digits.count(judged, "point") + ".";
    }
    String labels =
        signals.stream()
            .limit(MOST_READINGS)
            .map(ChartPoint::label)
            .collect(Collectors.joining(", "));
    return Digits.count(signals.size(), "signal")
        + " in "
        + Digits.count(judged, "point")
        + ": "
        + labels
        + (signals.size() > MOST_READINGS ? " and more." : ".");
  }
}

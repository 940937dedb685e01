package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ChartValue;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the report of a chart in the data's own units has in place of T²: its lines, and its points'
 * columns.
 */
record OneVariableChart(Baseline baseline) {
  /** Adds the centre, the limits and σ, and the same for the chart of spread. */
  void addLines(Document report, ChartResult charted) {
    List<ChartPoint> counted =
        charted.points().stream()
            .skip(charted.phase() == 1 ? 0 : charted.pastCount())
            .filter(point -> !point.isExcluded())
            .toList();
    // An average's limits widen to their steady state, which the last point is nearest to.
    boolean steady =
        baseline.chart().type().isAveraged()
            && counted.stream().map(ChartPoint::size).distinct().count() == 1;
    List<ChartValue> values =
        counted.stream().skip(steady ? counted.size() - 1L : 0).map(ChartPoint::value).toList();
    report.field("centre", "Centre", shown(baseline.mean(0)));
    addLine(
        report, "lcl", "Lower control limit", values, value -> value.lowerLimit().orElseThrow());
    addLine(report, "ucl", "Upper control limit", values, ChartValue::decimalUpperLimit);
    report.field("sigma", "Sigma", Value.number(sigma()));
    baseline
        .chart()
        .type()
        .spreadName()
        .ifPresent(
            name -> {
              List<ChartValue> spreads =
                  counted.stream().flatMap(point -> point.companion().stream()).toList();
              addLine(
                  report,
                  "spread.centre",
                  "Centre of the " + name,
                  spreads,
                  value -> value.centre().orElseThrow());
              addLine(
                  report,
                  "spread.lcl",
                  "Its lower limit",
                  spreads,
                  value -> value.lowerLimit().orElseThrow());
              addLine(
                  report, "spread.ucl", "Its upper limit", spreads, ChartValue::decimalUpperLimit);
              List<Value> rules =
                  baseline.chart().rules().stream()
                      .map(rule -> Value.count(rule.number()))
                      .toList();
              report.field("rules", rules.size() > 1 ? "Rules" : null, new Value.Sequence(rules));
            });
  }

  void addColumns(Table<Integer> table, List<ChartPoint> points) {
    table
        .column("value", null, i -> Value.number(points.get(i).value().decimalStatistic()))
        .column("lcl", null, i -> Value.number(points.get(i).value().lowerLimit().orElseThrow()))
        .column("ucl", null, i -> Value.number(points.get(i).value().decimalUpperLimit()))
        .column(
            "rules",
            null,
            i ->
                new Value.Items(
                    points.get(i).rules().stream()
                        .map(rule -> Value.count(rule.number()))
                        .toList()));
    if (baseline.chart().type().spreadName().isPresent()) {
      table.column("spread", null, i -> spread(points.get(i).companion()));
    }
  }

  Table<ChartPoint> forPeople(List<ChartPoint> points, String pointName) {
    boolean limitsDiffer = points.stream().map(ChartPoint::upperLimit).distinct().count() > 1;
    return PointTable.labelled(points, pointName)
        .column(null, symbol(), point -> shown(point.value().decimalStatistic()))
        .column(
            null,
            limitsDiffer ? "Limits" : null,
            point ->
                new Value.Range(
                    shown(point.value().lowerLimit().orElseThrow()),
                    shown(point.value().decimalUpperLimit())))
        .column(
            null,
            baseline.chart().type().spreadName().map(OneVariableChart::heading).orElse(null),
            point ->
                point
                    .companion()
                    .map(spread -> shown(spread.decimalStatistic()))
                    .orElse(Value.EMPTY))
        .column(
            null,
            "",
            point ->
                Value.text(
                    point.isExcluded()
                        ? "excluded"
                        : point.isSignal() ? "signal: " + causes(point) : ""));
  }

  /** Returns the start of a live watch's line. */
  String line(ChartPoint point) {
    ChartValue value = point.value();
    return symbol()
        + " = "
        + text(value.decimalStatistic())
        + ", limits "
        + text(value.lowerLimit().orElseThrow())
        + " to "
        + text(value.decimalUpperLimit());
  }

  String symbol() {
    String name = baseline.variables().get(0);
    ControlChart.Type type = baseline.chart().type();
    return type.isAveraged()
        ? "Moving average of " + name
        : type == ControlChart.Type.INDIVIDUALS ? name : "Mean of " + name;
  }

  /** Returns the name of a measure of spread as the heading of a column or an axis. */
  static String heading(String spreadName) {
    return Character.toUpperCase(spreadName.charAt(0)) + spreadName.substring(1);
  }

  private String causes(ChartPoint point) {
    return Stream.concat(
            point.rules().stream().map(rule -> "rule " + rule.number()),
            point
                .companion()
                .filter(ChartValue::isOut)
                .flatMap(spread -> baseline.chart().type().spreadName())
                .stream())
        .collect(Collectors.joining(", "));
  }

  private void addLine(
      Document report,
      String key,
      String label,
      List<ChartValue> values,
      Function<ChartValue, BigDecimal> line) {
    List<BigDecimal> distinct = values.stream().map(line).distinct().limit(2).toList();
    report.field(
        key,
        distinct.size() == 1 ? label : null,
        distinct.size() == 1 ? shown(distinct.get(0)) : Value.EMPTY);
  }

  private static Value spread(Optional<ChartValue> spread) {
    Map<String, Value> parts = new LinkedHashMap<>();
    parts.put("value", spread.map(own -> Value.number(own.statistic())).orElse(Value.EMPTY));
    parts.put("centre", spread.flatMap(ChartValue::centre).map(Value::number).orElse(Value.EMPTY));
    parts.put("lcl", spread.flatMap(ChartValue::lowerLimit).map(Value::number).orElse(Value.EMPTY));
    parts.put("ucl", spread.map(own -> Value.number(own.upperLimit())).orElse(Value.EMPTY));
    parts.put("signal", Value.flag(spread.filter(ChartValue::isOut).isPresent()));
    return new Value.Named(parts);
  }

  private BigDecimal sigma() {
    return Decimals.sqrt(baseline.covariance(0, 0));
  }

  private Value shown(BigDecimal value) {
    return Value.resolved(value, sigma());
  }

  private String text(BigDecimal value) {
    return Digits.given(value.setScale(2 - Digits.exponent(sigma()), RoundingMode.HALF_EVEN));
  }
}

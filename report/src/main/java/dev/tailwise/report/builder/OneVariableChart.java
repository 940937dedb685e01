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
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the report of a chart in the data's own units has in place of T²: its lines, and its points'
 * columns.
 */
record OneVariableChart(Baseline baseline, BigDecimal sigma) {
  /** The least σ among the levels decides how many digits are shown. */
  OneVariableChart(Baseline baseline) {
    this(
        baseline,
        baseline.levels().values().stream()
            .map(own -> Decimals.sqrt(own.covariance(0, 0)))
            .min(Comparator.naturalOrder())
            .orElseThrow());
  }

  /** Adds the centre, the limits and σ, and the same for the chart of spread. */
  void addLines(Document report, ChartResult charted) {
    List<ChartPoint> counted = charted.typicalPoints();
    boolean single = baseline.levelsOf().isEmpty();
    // An average's limits widen to their steady state, which the last point is nearest to.
    boolean steady =
        single
            && baseline.chart().type().isAveraged()
            && counted.stream().map(ChartPoint::size).distinct().count() == 1;
    List<ChartValue> values =
        counted.stream().skip(steady ? counted.size() - 1L : 0).map(ChartPoint::value).toList();
    addLine(report, "centre", "Centre", values, value -> value.centre().orElseThrow());
    addLine(
        report, "lcl", "Lower control limit", values, value -> value.lowerLimit().orElseThrow());
    addLine(report, "ucl", "Upper control limit", values, ChartValue::decimalUpperLimit);
    if (isOfCounts()) {
      OptionalDouble factor = single ? baseline.overdispersion() : OptionalDouble.empty();
      report.field(
          "overdispersion",
          factor.isPresent() ? "Laney's factor on the limits" : null,
          Value.number(factor));
      addRules(report);
    } else {
      report.field("sigma", single ? "Sigma" : null, single ? Value.number(sigma) : Value.EMPTY);
    }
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
              addRules(report);
            });
  }

  private void addRules(Document report) {
    List<Value> rules =
        baseline.chart().rules().stream().map(rule -> Value.count(rule.number())).toList();
    report.field("rules", rules.size() > 1 ? "Rules" : null, new Value.Sequence(rules));
  }

  void addColumns(Table<Integer> table, List<ChartPoint> points) {
    table
        .column("value", null, i -> number(points.get(i), ChartValue::decimalStatistic))
        .column("lcl", null, i -> number(points.get(i), value -> value.lowerLimit().orElseThrow()))
        .column("ucl", null, i -> number(points.get(i), ChartValue::decimalUpperLimit))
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
    } else if (isOfCounts()) {
      table.column("of", null, i -> Value.number(points.get(i).extent()));
    }
  }

  Table<ChartPoint> forPeople(List<ChartPoint> points, String pointName) {
    boolean limitsDiffer = points.stream().map(ChartPoint::upperLimit).distinct().count() > 1;
    return PointTable.labelled(points, pointName, baseline)
        .column(
            null,
            isOfCounts() && limitsDiffer ? "Of" : null,
            point -> shown(BigDecimal.valueOf(point.extent())))
        .column(
            null,
            symbol(),
            point -> point.isJudged() ? shown(point.value().decimalStatistic()) : Value.EMPTY)
        .column(
            null,
            limitsDiffer ? "Limits" : null,
            point ->
                !point.isJudged()
                    ? Value.EMPTY
                    : new Value.Range(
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
    return switch (type) {
      case EWMA -> "Moving average of " + name;
      case XBAR_R, XBAR_S -> "Mean of " + name;
      case P -> "Share of " + name;
      case U -> name + " per unit";
      default -> name;
    };
  }

  /** Returns the name of a measure of spread as the heading of a column or an axis. */
  static String heading(String spreadName) {
    return Character.toUpperCase(spreadName.charAt(0)) + spreadName.substring(1);
  }

  private String causes(ChartPoint point) {
    return !point.isJudged()
        ? "unknown level"
        : Stream.concat(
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

  private Value shown(BigDecimal value) {
    return !isOfCounts()
        ? Value.resolved(value, sigma)
        : value.stripTrailingZeros().scale() <= 0
            ? Value.given(value.setScale(0, RoundingMode.UNNECESSARY))
            : Value.number(value);
  }

  private boolean isOfCounts() {
    return baseline.chart().type().isOfCounts();
  }

  private static Value number(ChartPoint point, Function<ChartValue, BigDecimal> part) {
    return point.isJudged() ? Value.number(part.apply(point.value())) : Value.EMPTY;
  }

  private String text(BigDecimal value) {
    return Digits.given(
        isOfCounts() || Digits.exponent(value) > Digits.exponent(sigma) + 40
            ? value
                .round(new MathContext(value.stripTrailingZeros().scale() <= 0 ? 16 : 4))
                .stripTrailingZeros()
            : value.setScale(2 - Digits.exponent(sigma), RoundingMode.HALF_EVEN));
  }
}

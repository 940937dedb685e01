package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartValue;
import dev.tailwise.chart.Contribution;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The columns that describe a point, the same in a report and in a live watch. */
public final class PointTable {
  private final Baseline baseline;
  private final String pointName;
  private final Optional<OneVariableChart> ofOneVariable;

  /** Takes the heading of the points' labels. */
  public PointTable(Baseline baseline, String pointName) {
    this.baseline = baseline;
    this.pointName = pointName;
    ofOneVariable =
        Optional.of(baseline)
            .filter(own -> own.chart().type().isOfOneVariable())
            .map(OneVariableChart::new);
  }

  /** Returns the statistic's symbol. */
  String symbol() {
    return ofOneVariable().map(OneVariableChart::symbol).orElse(isSpread() ? "|S| / |S₀|" : "T²");
  }

  /** Returns the table for data formats. */
  public Table<Integer> forData(List<ChartPoint> points, int pastCount) {
    Table<Integer> table =
        Table.forData("points", Table.indices(points.size()))
            .column("label", null, i -> Value.text(points.get(i).label()))
            .column("phase", null, i -> Value.count(i < pastCount ? 1 : 2))
            .column("n", null, i -> Value.count(points.get(i).size()));
    ofOneVariable()
        .ifPresentOrElse(
            chart -> chart.addColumns(table, points),
            () ->
                table
                    .column(
                        isSpread() ? "variance_ratio" : "t2",
                        null,
                        i -> number(points.get(i).statistic()))
                    .column("ucl", null, i -> number(points.get(i).upperLimit())));
    table
        .column("p_value", null, i -> pValue(points.get(i)))
        .column("signal", null, i -> Value.flag(points.get(i).isSignal()))
        .column("excluded", null, i -> Value.flag(points.get(i).isExcluded()))
        .column(
            "reading",
            null,
            i ->
                points.get(i).isSignal()
                    ? Value.text(points.get(i).reading())
                    : new Value.Absent(Value.EMPTY));
    if (!isSpread() && ofOneVariable().isEmpty()) {
      table
          .column(
              "contributions", null, i -> byVariable(points.get(i), c -> Value.number(c.value())))
          .column(
              "deviations", null, i -> byVariable(points.get(i), c -> Value.number(c.deviation())))
          .column(
              "causes",
              null,
              i -> byVariable(points.get(i), c -> Value.text(Names.word(c.cause()))));
    }
    if (baseline.components() > 0) {
      table
          .column("spe", null, i -> number(residual(points.get(i)).statistic()))
          .column("spe_ucl", null, i -> number(residual(points.get(i)).upperLimit()))
          .column(
              "spe_p_value",
              null,
              i ->
                  points.get(i).isJudged()
                      ? Value.probability(residual(points.get(i)).pValue())
                      : pValue(points.get(i)));
    }
    table.column("absent", null, i -> names(points.get(i).absent()));
    return baseline.levelsOf().isEmpty()
        ? table
        : table.column("by", null, i -> Value.text(points.get(i).level()));
  }

  /** Starts a table for people with the points' labels, and their sizes if they are subgroups. */
  static Table<ChartPoint> labelled(List<ChartPoint> points, String pointName, Baseline baseline) {
    return Table.forPeople(points)
        .column(null, pointName, point -> Value.text(point.label()))
        .column(null, baseline.levelsOf().orElse(null), point -> Value.text(point.level()))
        .column(
            null,
            points.stream().anyMatch(point -> point.size() > 1) ? "n" : null,
            point -> Value.count(point.size()));
  }

  /** Returns the table for people, with the limits if they differ. */
  Table<ChartPoint> forPeople(List<ChartPoint> points, boolean withLimits) {
    if (ofOneVariable().isPresent()) {
      return ofOneVariable().get().forPeople(points, pointName);
    }
    return labelled(points, pointName, baseline)
        .column(null, symbol(), point -> statistic(point.statistic()))
        .column(null, withLimits ? "Limit" : null, point -> statistic(point.upperLimit()))
        .column(null, "p", PointTable::pValue)
        .column(
            null,
            baseline.components() > 0 ? "SPE" : null,
            point -> statistic(residual(point).statistic()))
        .column(
            null,
            baseline.components() > 0 ? "Its limit" : null,
            point -> statistic(residual(point).upperLimit()))
        .column(
            null,
            points.stream().anyMatch(point -> !point.absent().isEmpty()) ? "Absent" : null,
            point -> Value.text(few(point.absent())))
        .column(
            null,
            "",
            point ->
                Value.text(point.isSignal() ? "signal" : point.isExcluded() ? "excluded" : ""));
  }

  /** Returns one line of a live watch. */
  public String line(ChartPoint point) {
    String verdict = point.isSignal() ? ", SIGNAL: " + point.reading() : ", no signal";
    String name =
        point.label() + (baseline.levelsOf().isEmpty() ? "" : " (" + point.level() + ")") + ": ";
    if (!point.isJudged()) {
      return name + "SIGNAL: " + point.reading();
    } else if (ofOneVariable().isPresent()) {
      return name + ofOneVariable().get().line(point) + verdict;
    }
    return name
        + symbol()
        + " = "
        + Digits.significant(point.statistic(), 4)
        + ", limit "
        + Digits.significant(point.upperLimit(), 4)
        + ", p = "
        + point.pValue().toStringBeside(baseline.chart().alpha())
        + point.companion().map(residual -> ", SPE = " + residual).orElse("")
        + (point.absent().isEmpty() ? "" : ", without " + few(point.absent()))
        + verdict;
  }

  Optional<OneVariableChart> ofOneVariable() {
    return ofOneVariable;
  }

  private static ChartValue residual(ChartPoint point) {
    return point.companion().orElseGet(point::value);
  }

  /** A point that was not judged has no numbers. */
  private static Value number(double value) {
    return Double.isNaN(value) ? Value.EMPTY : Value.number(value);
  }

  private static Value pValue(ChartPoint point) {
    Value own = Value.probability(point.pValue());
    return point.isJudged() ? own : new Value.Absent(own);
  }

  private static Value names(List<String> names) {
    return names.isEmpty()
        ? new Value.Absent(Value.EMPTY)
        : new Value.Items(names.stream().map(Value::text).toList());
  }

  private static String few(List<String> names) {
    return names.size() <= 3
        ? String.join(", ", names)
        : names.get(0) + " and " + (names.size() - 1) + " more";
  }

  /**
   * Returns a statistic as people see it beside others: with two decimals, unless it is extreme.
   */
  static Value statistic(double value) {
    return Double.isNaN(value)
        ? Value.EMPTY
        : Math.abs(value) >= 0.005 && Math.abs(value) < 1e8
            ? Value.fixed(value, 2)
            : Value.significant(value, value < 1 ? 2 : 4);
  }

  private boolean isSpread() {
    return baseline.chart().type() == ControlChart.Type.GENERALIZED_VARIANCE;
  }

  private Value byVariable(ChartPoint point, Function<Contribution, Value> part) {
    Map<String, Value> parts = new LinkedHashMap<>();
    if (point.isSignal() && point.isJudged()) {
      point
          .contributions()
          .forEach(
              contribution ->
                  parts.put(
                      contribution.variable(),
                      point.absent().contains(contribution.variable())
                          ? Value.EMPTY
                          : part.apply(contribution)));
      return new Value.Named(parts);
    }
    baseline.variables().forEach(name -> parts.put(name, Value.EMPTY));
    return new Value.Absent(new Value.Named(parts));
  }
}

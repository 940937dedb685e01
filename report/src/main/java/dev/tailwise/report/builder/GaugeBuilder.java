package dev.tailwise.report.builder;

import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.internal.Decimals;
import dev.tailwise.message.Names;
import dev.tailwise.quality.GaugeResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.InteractionPlot;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a gauge study. */
public record GaugeBuilder(GaugeResult result, Options options) {
  private static final List<GaugeResult.Source> MAIN =
      List.of(
          GaugeResult.Source.GAUGE,
          GaugeResult.Source.REPEATABILITY,
          GaugeResult.Source.REPRODUCIBILITY,
          GaugeResult.Source.PART);

  public Document build() {
    GroupedData data = result.data();
    OptionalDouble tolerance = result.percentOfTolerance(GaugeResult.Source.GAUGE);
    List<GaugeResult.Source> sources =
        Stream.of(GaugeResult.Source.values())
            .filter(source -> source != GaugeResult.Source.INTERACTION || !result.isPooled())
            .toList();
    Document report =
        Document.titled("Gauge study: " + options.subject().orElse(Builders.subject(data)))
            .withLevel(options.alpha())
            .withVerdict(result.conclusion())
            .data("test", Value.text("Gauge study"))
            .data("n", Value.count(data.count()))
            .data("rows_skipped", Value.count(0))
            .table(
                AnovaTable.withErrors(
                    AnovaTable.of(result.table(), result.table().get(0).source())))
            .mainTable(
                Table.of("sources", sources)
                    .column(null, "Source", source -> Value.text(label(source)))
                    .column("source", null, source -> Value.text(Names.word(source)))
                    .column("variance", "Variance", source -> Value.number(result.variance(source)))
                    .column(
                        "percent_contribution",
                        "% of variance",
                        source -> Value.fixed(contribution(source), 1))
                    .column(
                        "sd", "SD", source -> Value.number(Decimals.sqrt(result.variance(source))))
                    .column(
                        "percent_study_variation",
                        "% of study variation",
                        source -> Value.fixed(result.percentOfStudyVariation(source), 1))
                    .column(
                        "percent_tolerance",
                        tolerance.isPresent() ? "% of tolerance" : null,
                        this::ofTolerance));
    for (GaugeResult.Source source : GaugeResult.Source.values()) {
      report.data(
          "variance_components." + Names.word(source), Value.number(result.variance(source)));
    }
    report
        .data(
            "percent_study_variation",
            Value.number(result.percentOfStudyVariation(GaugeResult.Source.GAUGE)))
        .data("percent_tolerance", Value.number(tolerance))
        .data("distinct_categories", Value.count(result.distinctCategories()))
        .data("interaction_pooled", Value.flag(result.isPooled()))
        .data("interaction_p_value", Value.probability(result.interactionPValue()))
        .figure("components", this::components)
        .figure("parts", () -> byLevel(data, 0))
        .figure("operators", () -> byLevel(data, 1))
        .figure("interaction", () -> InteractionPlot.ofMeans(data, options))
        .figure("ranges", () -> ranges(data));
    result.notes().forEach(report::note);
    return Builders.finish(report, options);
  }

  private Value ofTolerance(GaugeResult.Source source) {
    OptionalDouble share = result.percentOfTolerance(source);
    return share.isPresent() ? Value.fixed(share.getAsDouble(), 1) : Value.EMPTY;
  }

  private double contribution(GaugeResult.Source source) {
    return Math.pow(result.percentOfStudyVariation(source), 2) / 100;
  }

  private static String label(GaugeResult.Source source) {
    return switch (source) {
      case GAUGE -> "Gauge R&R";
      case REPEATABILITY -> "Repeatability";
      case REPRODUCIBILITY -> "Reproducibility";
      case OPERATOR -> "of which operator";
      case INTERACTION -> "of which interaction";
      case PART -> "Part";
      case TOTAL -> "Total";
    };
  }

  private Figure components() {
    double[] at = IntStream.range(0, MAIN.size()).asDoubleStream().toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new BarsLayer(
            "Of the variance",
            Role.DATA,
            at,
            MAIN.stream().mapToDouble(this::contribution).toArray()));
    layers.add(
        new BarsLayer(
            "Of the study variation",
            Role.DATA,
            at,
            MAIN.stream().mapToDouble(result::percentOfStudyVariation).toArray()));
    if (result.percentOfTolerance(GaugeResult.Source.GAUGE).isPresent()) {
      layers.add(
          new BarsLayer(
              "Of the tolerance",
              Role.DATA,
              at,
              MAIN.stream()
                  .mapToDouble(source -> result.percentOfTolerance(source).orElseThrow())
                  .toArray()));
    }
    return new Figure(
            "Components of variation",
            new Axis("", MAIN.stream().map(GaugeBuilder::label).toList()),
            Axis.numeric("Percent"),
            layers)
        .withNote(
            "Bars are each source's share of the total variance and of the total SD"
                + (layers.size() > 2 ? ", and its six SDs as a share of the tolerance." : "."));
  }

  private Figure byLevel(GroupedData data, int factor) {
    List<Group> groups = new ArrayList<>();
    Group.pooled(data, List.of(data.factors().get(factor)))
        .forEach(
            (labels, sample) ->
                groups.add(new Group(labels.get(0), sample, sample.summary().decimalMean(), null)));
    return new GroupPlot(data.factors().get(factor), data.measurement(), groups, options)
        .withEstimates("means")
        .figure("");
  }

  /** The range of each operator's repeats on each part, against the limit of a range chart. */
  private static Figure ranges(GroupedData data) {
    Map<List<String>, Sample> cells = data.cells();
    List<String> parts = cells.keySet().stream().map(labels -> labels.get(0)).distinct().toList();
    List<Subgroup> repeats =
        cells.entrySet().stream()
            .map(
                cell ->
                    Subgroup.of(
                        cell.getKey().get(1),
                        cell.getValue().values().orElseThrow().stream()
                            .map(value -> new BigDecimal[] {value})
                            .toArray(BigDecimal[][]::new)))
            .toList();
    List<ChartPoint> points =
        ControlChart.of(ControlChart.Type.XBAR_R)
            .study(repeats, List.of(data.measurement()))
            .points();
    Map<String, double[]> byOperator = new LinkedHashMap<>();
    Iterator<ChartPoint> next = points.iterator();
    cells
        .keySet()
        .forEach(
            labels ->
                byOperator
                        .computeIfAbsent(labels.get(1), label -> new double[parts.size()])[
                        parts.indexOf(labels.get(0))] =
                    next.next().companion().orElseThrow().statistic());
    List<Layer> layers = new ArrayList<>();
    double[] at = IntStream.range(0, parts.size()).asDoubleStream().toArray();
    byOperator.forEach(
        (operator, own) ->
            layers.add(
                new LineLayer(data.factors().get(1) + " = " + operator, Role.DATA, at, own)));
    double limit = points.get(0).companion().orElseThrow().upperLimit();
    layers.add(new LevelLayer("Limit " + Digits.significant(limit, 3), Role.LIMIT, limit));
    return new Figure(
        "Range of the repeats",
        new Axis(data.factors().get(0), parts),
        Axis.numeric("Range"),
        layers);
  }
}

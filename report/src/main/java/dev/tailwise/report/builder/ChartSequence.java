package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ChartValue;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Episode;
import dev.tailwise.chart.PastPoint;
import dev.tailwise.report.builder.SequencePanels.Span;
import dev.tailwise.report.builder.Series.Point;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A chart's statistics in order, and under them the variables blamed for its gravest episode. */
final class ChartSequence {
  /** A statistic that is too large for a double is drawn here. */
  static final double HIGHEST = 1e300;

  private static final int MOST_TRACED = 3;
  private static final int MOST_SHADED = 12;

  /**
   * Where panels lack values for the baseline's points, so many are shown, or one for every four
   * new points.
   */
  private static final int FEW_PAST = 20;

  private final ChartResult charted;
  private final List<PastPoint> history;
  private final Timeline timeline;

  /**
   * The points that the baseline remembers come first, unless points between were dropped, or their
   * times do not lead up to the new ones.
   */
  ChartSequence(ChartResult charted, String pointName) {
    this.charted = charted;
    List<String> labels = charted.points().stream().map(ChartPoint::label).toList();
    List<PastPoint> past = remembered(charted);
    Timeline alone = Timeline.of(pointName, labels, charted.pastCount());
    Timeline joined =
        past.isEmpty()
            ? alone
            : Timeline.of(
                pointName,
                Stream.concat(past.stream().map(PastPoint::label), labels.stream()).toList(),
                past.size());
    boolean follows = !alone.isTime() || (joined.isTime() && leadsUp(joined, alone));
    history = follows ? past : List.of();
    timeline = follows ? joined : alone;
  }

  /** Returns the episodes that reach into the chart's points, the gravest first. */
  static List<Episode> episodesInView(ChartResult charted) {
    return charted.episodes().stream()
        .filter(episode -> episode.lastIndex() >= charted.earlierCount())
        .toList();
  }

  /** Returns the index among the chart's points at which an episode comes into view. */
  static int start(Episode episode, ChartResult charted) {
    return (int) Math.max(0, episode.firstIndex() - charted.earlierCount());
  }

  Figure figure(String symbol) {
    List<Episode> episodes = episodesInView(charted);
    ControlChart chart = charted.baseline().chart();
    if (chart.type().isOfOneVariable()) {
      List<Series> own =
          new ArrayList<>(
              List.of(
                  inUnits(
                      chart.toString(),
                      symbol,
                      point ->
                          Optional.of(point).filter(ChartPoint::isJudged).map(ChartPoint::value))));
      chart
          .type()
          .spreadName()
          .filter(
              name -> charted.points().stream().anyMatch(point -> point.companion().isPresent()))
          .ifPresent(
              name ->
                  own.add(
                      inUnits(
                          "Chart of the " + name,
                          OneVariableChart.heading(name),
                          ChartPoint::companion)));
      return new SequencePanels(timeline, spans(episodes)).stack(own);
    }
    List<Series> panels = new ArrayList<>(List.of(statistic(symbol)));
    if (charted.points().stream().anyMatch(point -> point.companion().isPresent())) {
      panels.add(residual());
    }
    episodes.stream()
        .limit(1)
        .flatMap(gravest -> gravest.variables().stream())
        .limit(MOST_TRACED)
        .forEach(variable -> panels.add(trace(variable)));
    return new SequencePanels(timeline, spans(episodes)).stack(panels);
  }

  /** A baseline keeps only the first statistic of its points, so other panels are blank there. */
  private static List<PastPoint> remembered(ChartResult charted) {
    if (charted.pastCount() > 0
        || charted.earlierCount() > 0
        || charted.baseline().chart().type().isOfOneVariable()) {
      return List.of();
    }
    List<PastPoint> all = charted.baseline().history();
    boolean onePanel = charted.episodes().isEmpty() && charted.baseline().components() == 0;
    int most = onePanel ? all.size() : Math.max(FEW_PAST, charted.points().size() / 4);
    return all.subList(Math.max(0, all.size() - most), all.size());
  }

  /** A lone signal is plain from its marker, and is shaded only if it is the gravest episode. */
  private List<Span> spans(List<Episode> episodes) {
    List<Span> spans = new ArrayList<>();
    for (Episode episode : episodes) {
      if (spans.isEmpty() || (episode.signalCount() > 1 && spans.size() < MOST_SHADED)) {
        spans.add(
            new Span(
                history.size() + start(episode, charted),
                history.size() + (int) (episode.lastIndex() - charted.earlierCount()),
                spans.isEmpty() ? episode.toString() : ""));
      }
    }
    return spans;
  }

  private Series statistic(String symbol) {
    int components = charted.baseline().components();
    return new Series(
        charted.baseline().chart()
            + (components == 0 ? "" : " of " + Digits.count(components, "component")),
        Axis.numeric(symbol),
        points(
            past ->
                Point.of(Math.min(past.statistic(), HIGHEST))
                    .withUpper(past.upperLimit())
                    .judged(past.statistic() > past.upperLimit(), past.isExcluded()),
            point -> under(point.value(), point)));
  }

  private Series residual() {
    return new Series(
        "Squared residual: what the components leave",
        Axis.numeric("SPE"),
        points(
            past -> Point.ABSENT,
            point -> point.companion().map(spe -> under(spe, point)).orElse(Point.ABSENT)));
  }

  /** Returns a statistic in the data's own units, between its limits. */
  private Series inUnits(
      String title, String label, Function<ChartPoint, Optional<ChartValue>> part) {
    Axis axis =
        Axis.around(
            label,
            charted.points().stream()
                .flatMap(point -> part.apply(point).stream())
                .flatMap(value -> Stream.of(value.decimalStatistic(), value.decimalUpperLimit()))
                .toList());
    return new Series(
        title,
        axis,
        points(
            past -> Point.ABSENT,
            point ->
                part.apply(point)
                    .map(
                        value ->
                            Point.of(axis.position(value.decimalStatistic()))
                                .withLower(axis.position(value.lowerLimit().orElseThrow()))
                                .withCentre(axis.position(value.centre().orElseThrow()))
                                .withUpper(axis.position(value.decimalUpperLimit()))
                                .judged(value.isOut(), point.isExcluded()))
                    .orElse(Point.ABSENT)));
  }

  private Series trace(String variable) {
    Baseline baseline = charted.baseline();
    int index = baseline.variables().indexOf(variable);
    Map<String, BigDecimal> means = new HashMap<>();
    baseline.levels().forEach((level, own) -> means.put(level, own.mean(index)));
    Axis axis =
        Axis.around(
            baseline.transform().map(transform -> transform + " scale").orElse(""),
            Stream.concat(
                    means.values().stream(),
                    charted.points().stream()
                        .map(point -> point.mean(index))
                        .flatMap(Optional::stream))
                .toList());

    boolean subgroups = charted.points().stream().anyMatch(point -> point.size() > 1);
    return new Series(
        variable + (subgroups ? " (subgroup means)" : ""),
        axis,
        "Baseline mean",
        points(
            past -> Point.ABSENT,
            point ->
                Point.of(point.mean(index).map(axis::position).orElse(Double.NaN))
                    .withCentre(
                        Optional.ofNullable(means.get(point.level()))
                            .map(axis::position)
                            .orElse(Double.NaN))
                    .judged(false, point.isExcluded())));
  }

  private List<Point> points(Function<PastPoint, Point> past, Function<ChartPoint, Point> own) {
    return Stream.concat(history.stream().map(past), charted.points().stream().map(own)).toList();
  }

  private static Point under(ChartValue value, ChartPoint point) {
    return Point.of(Math.min(value.statistic(), HIGHEST))
        .withUpper(value.upperLimit())
        .judged(value.isOut(), point.isExcluded());
  }

  /** Returns whether the pause between the phases takes at most half of the axis. */
  private static boolean leadsUp(Timeline joined, Timeline alone) {
    int past = joined.size() - alone.size();
    double whole = joined.position(joined.size() - 1) - joined.position(0);
    return past == 0 || joined.position(past) - joined.position(past - 1) <= whole / 2;
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.report.builder.PointMarkers.Mark;
import dev.tailwise.report.builder.Series.Point;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BandLayer;
import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.Spacing;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws any series of a control chart, one above another on a timeline.
 *
 * @param spans the stretches to shade in every panel, the gravest first
 */
record SequencePanels(Timeline timeline, List<Span> spans) {
  /** On a linear axis, a value this many times the limit would press the limit to the floor. */
  private static final double DWARFING = 10;

  /** A log axis ends about this many times below the limit, as values near 0 would stretch it. */
  private static final double DEPTH = 100;

  /** A run of places on the timeline, with both ends. Only the gravest shows its label. */
  record Span(int first, int last, String label) {}

  /** Returns the first series as a figure, with the others below it. */
  Figure stack(List<Series> all) {
    return panel(all.get(0), true)
        .withWidth(Figure.WIDE)
        .withBelow(all.stream().skip(1).map(series -> panel(series, false)).toList());
  }

  private Figure panel(Series series, boolean top) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      layers.add(
          new BandLayer(
              top && i == 0 ? span.label() : "",
              Role.SIGNAL,
              timeline.before(span.first()),
              timeline.after(span.last()),
              i == 0));
    }
    int past = timeline.pastCount();
    if (past > 0 && past < timeline.size()) {
      layers.add(
          new BoundaryLayer(top ? "Phase II begins" : "", Role.REFERENCE, timeline.before(past)));
    }
    boolean twoSided = finite(series, Point::lower).findAny().isPresent();
    layers.addAll(rule(series, Point::upper, twoSided ? "Upper limit" : "Limit", Role.LIMIT));
    layers.addAll(rule(series, Point::centre, series.centreName(), Role.REFERENCE));
    layers.addAll(rule(series, Point::lower, "Lower limit", Role.LIMIT));
    boolean logarithmic = !twoSided && dwarfsLimit(series);
    double floor = logarithmic ? floor(series) : Double.NEGATIVE_INFINITY;
    layers.addAll(values(series, floor));
    Axis axis =
        logarithmic ? Axis.spaced(series.axis().label(), new Spacing.Logarithmic()) : series.axis();
    List<String> notes = new ArrayList<>();
    if (top && spans.size() > 1) {
      notes.add("The gravest episodes are shaded.");
    }
    if (finite(series, Point::value).anyMatch(value -> value < floor)) {
      notes.add("Values below " + Digits.significant(floor, 1) + " are drawn at that level.");
    }
    return new Figure(series.title(), timeline.axis(), axis, layers)
        .withNote(String.join(" ", notes));
  }

  /**
   * Returns the markers, and a line through them that breaks at gaps and at absent values.
   * Timestamps are too long to stand beside markers, and are read from the axis.
   */
  private List<Layer> values(Series series, double floor) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> joined = new ArrayList<>();
    for (int i = 0; i < timeline.size(); i++) {
      Point point = series.points().get(i);
      Mark mark =
          new Mark(
              timeline.isTime() || (point.role() == Role.SIGNAL && isInLabelledSpan(i))
                  ? ""
                  : timeline.label(i),
              timeline.position(i),
              Math.max(floor, point.value()),
              point.role(),
              timeline.label(i),
              point.value());
      if (timeline.followsGap(i)) {
        joined.add(new Mark("", mark.x(), Double.NaN, Role.DATA));
      }
      if (point.role() != Role.EXCLUDED) {
        joined.add(mark);
      }
      if (!Double.isNaN(point.value())) {
        marks.add(mark);
      }
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(new LineLayer("", Role.DATA, PointMarkers.xs(joined), PointMarkers.ys(joined)));
    layers.addAll(
        PointMarkers.of(marks, mark -> mark.name() + ": " + series.axis().describe(mark.value())));
    return layers;
  }

  /** The label of a span speaks for all the signals in it. */
  private boolean isInLabelledSpan(int index) {
    return spans.stream()
        .limit(1)
        .anyMatch(
            span -> span.first() < span.last() && span.first() <= index && index <= span.last());
  }

  /** Returns one line, or steps where the points that count have different levels, or nothing. */
  private List<Layer> rule(Series series, ToDoubleFunction<Point> level, String name, Role role) {
    List<Point> points = series.points();
    boolean allExcluded = points.stream().allMatch(point -> point.role() == Role.EXCLUDED);
    int[] counted =
        IntStream.range(0, points.size())
            .filter(i -> allExcluded || points.get(i).role() != Role.EXCLUDED)
            .filter(i -> Double.isFinite(level.applyAsDouble(points.get(i))))
            .toArray();
    List<Mark> corners = new ArrayList<>();
    double last = Double.NaN;
    for (int i : counted) {
      double next = level.applyAsDouble(points.get(i));
      if (next != last) {
        if (!corners.isEmpty()) {
          corners.add(new Mark("", timeline.before(i), last, role));
        }
        corners.add(new Mark("", timeline.before(i), next, role));
        last = next;
      }
    }
    if (corners.isEmpty()) {
      return List.of();
    }
    corners.add(new Mark("", timeline.after(timeline.size() - 1), last, role));
    String named =
        corners.size() > 4
            ? name + ", latest " + number(series, last)
            : corners.stream()
                .map(corner -> number(series, corner.y()))
                .distinct()
                .collect(Collectors.joining(", then ", name + " ", ""));
    return List.of(
        corners.size() == 2
            ? new LevelLayer(named, role, last)
            : new LineLayer(named, role, PointMarkers.xs(corners), PointMarkers.ys(corners)));
  }

  /** Writes a level to four digits, or to as many more as tell it from the values about it. */
  private static String number(Series series, double level) {
    DoubleSummaryStatistics values = finite(series, Point::value).summaryStatistics();
    double range = Math.max(values.getMax(), level) - Math.min(values.getMin(), level);
    BigDecimal value = series.axis().origin().add(BigDecimal.valueOf(level));
    int shared =
        range > 0 && Double.isFinite(range)
            ? Digits.exponent(value) - Digits.exponent(BigDecimal.valueOf(range))
            : 0;
    return Digits.significant(value, Math.max(4, shared + 2));
  }

  private static boolean dwarfsLimit(Series series) {
    double limit = finite(series, Point::upper).max().orElse(0);
    DoubleSummaryStatistics values = finite(series, Point::value).summaryStatistics();
    return series.axis().origin().signum() == 0
        && finite(series, Point::upper).allMatch(upper -> upper > 0)
        && limit > 0
        && values.getMin() >= 0
        && values.getMax() > DWARFING * limit;
  }

  /** Returns the power of ten at which a log axis ends. */
  private static double floor(Series series) {
    double limit = finite(series, Point::upper).min().orElseThrow();
    return Math.pow(10, Math.rint(Math.log10(limit / DEPTH)));
  }

  private static DoubleStream finite(Series series, ToDoubleFunction<Point> part) {
    return series.points().stream().mapToDouble(part).filter(Double::isFinite);
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Contribution;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.PastPoint;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The figures of a chart. */
record ChartFigures(ChartResult charted, String symbol, String pointName) {
  private static final int ELLIPSE_POINTS = 180;

  /** A point as it is drawn. */
  private record Mark(String label, double x, double y, Role role) {}

  void addTo(Document report) {
    report.figure(this::sequence);
    Baseline baseline = charted.baseline();
    if (baseline.variables().size() == 2 && baseline.chart().type() == ControlChart.Type.T2) {
      report.figure(this::ellipse);
    }
  }

  static Figure contributions(ChartPoint signal) {
    List<Contribution> parts = signal.contributions();
    List<Layer> layers = new ArrayList<>();
    for (boolean blamed : new boolean[] {true, false}) {
      int[] at =
          IntStream.range(0, parts.size())
              .filter(i -> (parts.get(i).cause() != Contribution.Cause.NONE) == blamed)
              .toArray();
      if (at.length > 0) {
        layers.add(
            new Layer.Bars(
                blamed ? "To blame" : "Not to blame",
                blamed ? Role.SIGNAL : Role.DATA,
                Arrays.stream(at).asDoubleStream().toArray(),
                Arrays.stream(at).mapToDouble(i -> parts.get(i).value()).toArray()));
      }
    }
    return new Figure(
        "Contributions to the signal at " + signal.label(),
        new Axis("", parts.stream().map(Contribution::variable).toList()),
        Axis.numeric("T² less T² without it"),
        layers);
  }

  /** The points in order, after those that the baseline remembers. */
  private Figure sequence() {
    List<Mark> marks = new ArrayList<>();
    List<Double> limits = new ArrayList<>();
    for (PastPoint past :
        charted.pastCount() == 0 ? charted.baseline().history() : List.<PastPoint>of()) {
      marks.add(
          new Mark(
              past.label(),
              marks.size(),
              past.statistic(),
              role(past.isExcluded(), past.statistic() > past.upperLimit())));
      limits.add(past.upperLimit());
    }
    int boundary = marks.size() + charted.pastCount();
    for (ChartPoint point : charted.points()) {
      marks.add(
          new Mark(
              point.label(),
              marks.size(),
              point.statistic(),
              role(point.isExcluded(), point.isSignal())));
      limits.add(point.upperLimit());
    }
    List<Layer> layers = new ArrayList<>();
    if (boundary > 0 && boundary < marks.size()) {
      layers.add(new Layer.Boundary("Phase II begins", Role.REFERENCE, boundary - 0.5));
    }
    layers.add(limit(marks, limits));
    List<Mark> joined = marks.stream().filter(mark -> mark.role() != Role.EXCLUDED).toList();
    layers.add(new Layer.Line("", Role.DATA, xs(joined), ys(joined)));
    layers.addAll(markers(marks));
    return new Figure(
        charted.baseline().chart().toString(),
        new Axis(pointName, marks.stream().map(Mark::label).toList()),
        Axis.numeric(symbol),
        layers);
  }

  /** One line, or steps where the points that count have different limits. */
  private static Layer limit(List<Mark> marks, List<Double> limits) {
    List<Mark> counted = marks.stream().filter(mark -> mark.role() != Role.EXCLUDED).toList();
    List<Mark> steps = new ArrayList<>();
    for (Mark mark : counted.isEmpty() ? marks : counted) {
      double limit = limits.get((int) mark.x());
      if (steps.isEmpty() || steps.get(steps.size() - 1).y() != limit) {
        if (!steps.isEmpty()) {
          steps.add(new Mark("", mark.x() - 0.5, steps.get(steps.size() - 1).y(), Role.LIMIT));
        }
        steps.add(new Mark("", steps.isEmpty() ? -0.5 : mark.x() - 0.5, limit, Role.LIMIT));
      }
    }
    double last = steps.get(steps.size() - 1).y();
    steps.add(new Mark("", marks.size() - 0.5, last, Role.LIMIT));
    String name =
        steps.size() > 4
            ? "Limit"
            : "Limit "
                + steps.stream()
                    .map(step -> Digits.significant(step.y(), 4))
                    .distinct()
                    .collect(Collectors.joining(", then "));
    return steps.size() == 2
        ? new Layer.Level(name, Role.LIMIT, last)
        : new Layer.Line(name, Role.LIMIT, xs(steps), ys(steps));
  }

  /** The plane of the two variables: in their own units, unless the points differ in size. */
  private Figure ellipse() {
    Baseline baseline = charted.baseline();
    List<ChartPoint> points = charted.points();
    ChartPoint last =
        points.stream()
            .filter(point -> !point.isExcluded())
            .reduce((first, second) -> second)
            .orElseThrow();
    boolean ownUnits = points.stream().allMatch(point -> point.size() == last.size());
    Axis[] axes = new Axis[2];
    double[] centre = new double[2];
    double[] unit = {1, 1};
    for (int i = 0; i < 2; i++) {
      BigDecimal error = Decimals.sqrt(Decimals.divide(baseline.covariance(i, i), last.size()));
      String name = baseline.variables().get(i);
      axes[i] =
          ownUnits
              ? Axis.around(name, List.of(baseline.mean(i), baseline.mean(i).add(error)))
              : Axis.numeric(name + " (standard errors from the mean)");
      centre[i] = ownUnits ? axes[i].position(baseline.mean(i)) : 0;
      unit[i] = ownUnits ? error.doubleValue() : 1;
    }
    List<double[]> ellipse = baseline.controlEllipse(last.upperLimit(), ELLIPSE_POINTS);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Line(
            ownUnits ? "Limit" : "Limit for n = " + last.size(),
            Role.LIMIT,
            ellipse.stream().mapToDouble(z -> centre[0] + unit[0] * z[0]).toArray(),
            ellipse.stream().mapToDouble(z -> centre[1] + unit[1] * z[1]).toArray()));
    List<Mark> marks = new ArrayList<>();
    for (ChartPoint point : points) {
      List<Contribution> parts = point.contributions();
      marks.add(
          new Mark(
              point.label(),
              centre[0] + unit[0] * parts.get(0).deviation(),
              centre[1] + unit[1] * parts.get(1).deviation(),
              role(point.isExcluded(), point.isSignal())));
    }
    layers.addAll(markers(marks));
    return new Figure("Control ellipse", axes[0], axes[1], layers);
  }

  private static List<Layer> markers(List<Mark> marks) {
    List<Layer> layers = new ArrayList<>();
    for (Role role : List.of(Role.DATA, Role.EXCLUDED, Role.SIGNAL)) {
      List<Mark> some = marks.stream().filter(mark -> mark.role() == role).toList();
      if (!some.isEmpty()) {
        layers.add(
            new Layer.Points(
                role == Role.DATA ? "" : role == Role.SIGNAL ? "Signal" : "Excluded",
                role,
                xs(some),
                ys(some),
                role == Role.DATA ? List.of() : some.stream().map(Mark::label).toList()));
      }
    }
    return layers;
  }

  private static Role role(boolean excluded, boolean signal) {
    return excluded ? Role.EXCLUDED : signal ? Role.SIGNAL : Role.DATA;
  }

  private static double[] xs(List<Mark> marks) {
    return marks.stream().mapToDouble(Mark::x).toArray();
  }

  private static double[] ys(List<Mark> marks) {
    return marks.stream().mapToDouble(Mark::y).toArray();
  }
}

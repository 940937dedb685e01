package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Contribution;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.builder.PointMarkers.Mark;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The points of a T² chart of two variables in their plane, with the limit as an ellipse. */
record ControlEllipse(ChartResult charted) {
  private static final int ELLIPSE_POINTS = 180;

  /**
   * Returns whether the ellipse is the chart's limit, and some point that counts lies in its plane.
   */
  boolean applies() {
    Baseline baseline = charted.baseline();
    return baseline.variables().size() == 2
        && baseline.chart().type() == ControlChart.Type.T2
        && baseline.lags() == 0
        && baseline.levelsOf().isEmpty()
        && baseline.components() == 0
        && charted.typicalPoints().stream().anyMatch(point -> point.absent().isEmpty());
  }

  /** The plane of the two variables: in their own units, unless the points differ in size. */
  Figure figure() {
    Baseline baseline = charted.baseline();
    List<ChartPoint> points =
        charted.points().stream().filter(point -> point.absent().isEmpty()).toList();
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
        new LineLayer(
            (charted.pastCount() > 0 && charted.phase() == 2 ? "Phase II limit" : "Limit")
                + (ownUnits ? "" : " for n = " + last.size()),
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
              point.isExcluded() ? Role.EXCLUDED : point.isSignal() ? Role.SIGNAL : Role.DATA));
    }
    layers.addAll(
        PointMarkers.of(
            marks,
            mark ->
                mark.name()
                    + ": "
                    + axes[0].describe(mark.x())
                    + ", "
                    + axes[1].describe(mark.y())));
    int lacking = charted.points().size() - points.size();
    return new Figure("Control ellipse", axes[0], axes[1], layers)
        .withNote(
            lacking == 0
                ? ""
                : "Not shown: " + Digits.count(lacking, "point") + " with an absent variable.");
  }
}

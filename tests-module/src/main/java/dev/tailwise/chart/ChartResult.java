package dev.tailwise.chart;

import dev.tailwise.internal.Digits;
import java.util.List;

/** The outcome of Phase I: the verdict on each past point, and the baseline. Immutable. */
public final class ChartResult {
  private final Baseline baseline;
  private final List<ChartPoint> points;

  ChartResult(Baseline baseline, List<ChartPoint> points) {
    this.baseline = baseline;
    this.points = List.copyOf(points);
  }

  /** {@return the baseline, estimated from the points that were not excluded} */
  public Baseline baseline() {
    return baseline;
  }

  /** {@return every point in order, with the excluded ones} */
  public List<ChartPoint> points() {
    return points;
  }

  /** {@return the points that signal} */
  public List<ChartPoint> signals() {
    return points.stream().filter(ChartPoint::isSignal).toList();
  }

  @Override
  public String toString() {
    return baseline.chart()
        + ", Phase I: "
        + Digits.count(signals().size(), "signal")
        + " in "
        + Digits.count(points.size(), "point");
  }
}

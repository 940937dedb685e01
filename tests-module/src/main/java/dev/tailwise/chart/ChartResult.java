package dev.tailwise.chart;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The points of a chart with their verdicts, and the baseline that they were judged by. Immutable.
 */
public final class ChartResult {
  private final Baseline baseline;
  private final List<ChartPoint> points;

  private final int pastCount;

  ChartResult(Baseline baseline, List<ChartPoint> points, int pastCount) {
    this.baseline = baseline;
    this.points = List.copyOf(points);
    this.pastCount = pastCount;
  }

  /**
   * {@return the chart of points that a monitor has judged, to be reported}
   *
   * @param baseline the monitor's baseline
   * @param points the points in order
   * @throws IllegalArgumentException if there are none
   */
  public static ChartResult of(Baseline baseline, List<ChartPoint> points) {
    Require.that(!points.isEmpty(), "a chart needs at least 1 point");
    return new ChartResult(baseline, points, 0);
  }

  /**
   * {@return this chart with new points after its own, judged by a new monitor of the baseline}
   *
   * @param later the new points in order
   * @throws IllegalArgumentException if {@link Monitor#observe(Subgroup)} refuses one of them
   */
  public ChartResult followedBy(List<Subgroup> later) {
    Monitor monitor = baseline.monitor();
    return new ChartResult(
        baseline,
        Stream.concat(points.stream(), later.stream().map(monitor::observe)).toList(),
        pastCount);
  }

  /** {@return how many of the points, from the first, are of Phase I} */
  public int pastCount() {
    return pastCount;
  }

  /** {@return 1 if all points are of Phase I, and otherwise 2} */
  public int phase() {
    return pastCount == points.size() ? 1 : 2;
  }

  /**
   * {@return the upper limit of the last phase, if it is the same for all points of that phase that
   * were not excluded}
   */
  public OptionalDouble commonLimit() {
    double[] limits =
        points.stream()
            .skip(phase() == 1 ? 0 : pastCount)
            .filter(point -> !point.isExcluded())
            .mapToDouble(ChartPoint::upperLimit)
            .distinct()
            .toArray();
    return limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty();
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
        + (phase() == 1 ? ", Phase I: " : ", Phase II: ")
        + Digits.count(signals().size(), "signal")
        + " in "
        + Digits.count(points.size(), "point");
  }
}

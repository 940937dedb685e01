package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The points of one call, with their verdicts.
 *
 * @param pastCount how many of them, from the first, are of Phase I
 */
record Charted(Baseline baseline, PointLayout layout, List<ChartPoint> points, int pastCount) {
  List<ChartPoint> signals() {
    return points.stream().filter(ChartPoint::isSignal).toList();
  }

  /** Returns 1 if all points are of Phase I, and otherwise 2. */
  int phase() {
    return pastCount > 0 && pastCount == points.size() ? 1 : 2;
  }

  /** Returns the limit of the last phase, if all its points have the same one. */
  OptionalDouble commonLimit() {
    double[] limits =
        points.stream()
            .skip(phase() == 1 ? 0 : pastCount)
            .filter(point -> !point.isExcluded())
            .mapToDouble(ChartPoint::upperLimit)
            .distinct()
            .toArray();
    return limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty();
  }

  /** Returns the next step of the workflow, in Phase I. */
  Optional<String> advice(boolean saved) {
    if (phase() == 2) {
      return Optional.empty();
    } else if (signals().isEmpty()) {
      return saved
          ? Optional.empty()
          : Optional.of("To watch new data against these, add --save-baseline FILE.json");
    }
    return Optional.of(
        (saved ? "The baseline includes the points that signal. " : "")
            + "Leave out a point whose cause you know with --exclude LABEL, and chart again.");
  }
}

package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places the markers of swarms. Each keeps its height, and goes as near the middle as it can. */
final class Swarms {
  private static final double LARGEST = 6.5;
  private static final double SMALLEST = 3.2;

  /** The distance between the centres of two markers, over their size. */
  private static final double APART = 1.08;

  /** Equal values may stand in rows that fill this share of the gap to the next value. */
  private static final double ROWS_SHARE = 0.6;

  private final List<SwarmLayer> swarms;
  private final Frame frame;
  private final double size;

  /** All swarms of a figure get the largest markers with which they fit, within bounds. */
  Swarms(List<SwarmLayer> swarms, Frame frame) {
    this.swarms = swarms;
    this.frame = frame;
    double tried = LARGEST;
    for (SwarmLayer swarm : swarms) {
      while (tried > SMALLEST && widest(offsets(swarm, tried)) + tried / 2 > reach(swarm)) {
        tried *= 0.9;
      }
    }
    size = tried;
  }

  double markerSize() {
    return size;
  }

  boolean areStacked() {
    return swarms.stream().anyMatch(swarm -> !Arrays.equals(heights(swarm, size), levels(swarm)));
  }

  /** Returns the markers' centres. A swarm that is still too wide is pressed together. */
  Trace place(SwarmLayer swarm) {
    double[] offsets = offsets(swarm, size);
    double pressed =
        Math.min(1, Math.max(1, reach(swarm) - size / 2) / Math.max(1, widest(offsets)));
    double[] y = heights(swarm, size);
    Trace trace = new Trace();
    for (int i = 0; i < offsets.length; i++) {
      trace.add(frame.x(swarm.x()) + pressed * offsets[i], y[i]);
    }
    return trace;
  }

  private double[] levels(SwarmLayer swarm) {
    return Arrays.stream(swarm.y()).map(frame::y).toArray();
  }

  private double reach(SwarmLayer swarm) {
    return frame.length(swarm.x(), swarm.reach());
  }

  /**
   * Equal values that are too many for one row, as on a rating scale, get several rows about their
   * height.
   */
  private double[] heights(SwarmLayer swarm, double markerSize) {
    double apart = markerSize * APART;
    double[] y = levels(swarm);
    NavigableMap<Double, List<Integer>> equal =
        IntStream.range(0, y.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> y[i], TreeMap::new, Collectors.toList()));
    int inRow = 1 + 2 * (int) Math.max(0, (reach(swarm) - markerSize / 2) / apart);
    equal.forEach(
        (height, members) -> {
          double gap =
              Stream.of(equal.lowerKey(height), equal.higherKey(height))
                  .filter(Objects::nonNull)
                  .mapToDouble(next -> Math.abs(next - height))
                  .min()
                  .orElse(Double.MAX_VALUE);
          double room =
              Math.min(
                  ROWS_SHARE * gap,
                  2 * Math.min(height - frame.box().getY(), frame.box().getMaxY() - height));
          int rows =
              (int) Math.max(1, Math.min(Math.ceil((double) members.size() / inRow), room / apart));
          for (int k = 0; k < members.size(); k++) {
            y[members.get(k)] += (k % rows - (rows - 1) / 2.0) * apart * 1.001;
          }
        });
    return y;
  }

  private double[] offsets(SwarmLayer swarm, double markerSize) {
    double apart = markerSize * APART;
    double[] y = heights(swarm, markerSize);
    int[] order =
        IntStream.range(0, y.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -y[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] offsets = new double[y.length];
    for (int next = 0; next < order.length; next++) {
      List<double[]> taken = new ArrayList<>();
      for (int earlier = next - 1;
          earlier >= 0 && y[order[earlier]] - y[order[next]] < apart;
          earlier--) {
        double clearance =
            Math.sqrt(apart * apart - Math.pow(y[order[earlier]] - y[order[next]], 2));
        taken.add(
            new double[] {
              offsets[order[earlier]] - clearance, offsets[order[earlier]] + clearance
            });
      }
      double right = nearestFree(taken, 1);
      double left = nearestFree(taken, -1);
      offsets[order[next]] =
          Math.abs(right - left) < 1e-9
              ? (next % 2 == 0 ? right : -left)
              : right < left ? right : -left;
    }
    return offsets;
  }

  /**
   * Returns the least distance from the middle, to one side, that lies in no range that is taken.
   */
  private static double nearestFree(List<double[]> taken, int side) {
    int near = side > 0 ? 0 : 1;
    taken.sort(Comparator.comparingDouble(range -> side * range[near]));
    double free = 0;
    for (double[] range : taken) {
      free = side * range[near] < free - 1e-9 ? Math.max(free, side * range[1 - near]) : free;
    }
    return free;
  }

  private static double widest(double[] offsets) {
    return Arrays.stream(offsets).map(Math::abs).max().orElse(0);
  }
}

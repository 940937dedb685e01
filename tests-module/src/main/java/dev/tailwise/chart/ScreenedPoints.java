package dev.tailwise.chart;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The points of a plain T² study of {@link Individuals}. One quick pass finds those near or beyond
 * the limit, and only they are judged at once. Any other is judged when it is asked for.
 */
final class ScreenedPoints extends AbstractList<ChartPoint> implements RandomAccess {
  /** A T² below this share of the limit is no signal, whatever the rounding. */
  private static final double NEAR = 0.999;

  /** So many of the points that were asked for are remembered. */
  private static final int REMEMBERED = 1 << 15;

  private record Judged(int index, ChartPoint point) {}

  private final Individuals points;
  private final Statistic statistic;
  private final @Nullable Judged[] recent = new Judged[REMEMBERED];
  private final SortedMap<Integer, ChartPoint> signals = new TreeMap<>();

  /** Shows the signals to a monitor, for its count and its episodes. */
  ScreenedPoints(Individuals points, Estimate estimate, Monitor monitor) {
    this.points = points;
    statistic = monitor.statistic;
    estimate.reaching(points, NEAR * get(0).upperLimit()).stream()
        .forEach(
            index -> {
              monitor.count = index;
              ChartPoint point = monitor.observe(points.get(index), Statistic.Role.IN_ESTIMATE);
              if (point.isSignal()) {
                signals.put(index, point);
              }
            });
  }

  @Override
  public synchronized ChartPoint get(int index) {
    Judged known = recent[Objects.checkIndex(index, size()) % REMEMBERED];
    if (known != null && known.index == index) {
      return known.point;
    }
    Subgroup observed = points.get(index);
    ChartPoint point =
        new ChartPoint(
            observed, List.of(), false, statistic.evaluate(observed, Statistic.Role.IN_ESTIMATE));
    recent[index % REMEMBERED] = new Judged(index, point);
    return point;
  }

  @Override
  public int size() {
    return points.size();
  }

  /** Returns the signals by their positions. */
  SortedMap<Integer, ChartPoint> signals() {
    return signals;
  }
}

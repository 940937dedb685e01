package dev.tailwise.chart;

import dev.tailwise.text.Digits;
import java.util.List;

/**
 * What a baseline remembers of a Phase I point, so that a chart can show both phases. Immutable.
 */
public final class PastPoint {
  private static final int MOST_KEPT = 100;

  private final String label;
  private final double statistic;
  private final double upperLimit;
  private final boolean excluded;

  PastPoint(String label, double statistic, double upperLimit, boolean excluded) {
    this.label = label;
    this.statistic = statistic;
    this.upperLimit = upperLimit;
    this.excluded = excluded;
  }

  static List<PastPoint> lastOf(List<ChartPoint> points) {
    return points.subList(Math.max(0, points.size() - MOST_KEPT), points.size()).stream()
        .map(
            point ->
                new PastPoint(
                    point.label(), point.statistic(), point.upperLimit(), point.isExcluded()))
        .toList();
  }

  /** {@return the point's name} */
  public String label() {
    return label;
  }

  /** {@return the charted statistic} */
  public double statistic() {
    return statistic;
  }

  /** {@return the upper control limit that it had} */
  public double upperLimit() {
    return upperLimit;
  }

  /** {@return whether it was left out of the estimate} */
  public boolean isExcluded() {
    return excluded;
  }

  @Override
  public String toString() {
    return label + ": " + Digits.significant(statistic, 4);
  }

  /** {@return whether the other has the same label and values} */
  @Override
  public boolean equals(Object other) {
    return other instanceof PastPoint that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(label, statistic, upperLimit, excluded);
  }
}

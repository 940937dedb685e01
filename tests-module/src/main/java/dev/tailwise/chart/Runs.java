package dev.tailwise.chart;

import dev.tailwise.internal.ValueList;
import java.util.List;

/**
 * The runs in which one variable keeps its value from point to point.
 *
 * @param second the length of the longest run but one
 * @param endOfLongest the index of the longest run's last point
 */
record Runs(int count, int longest, int second, int endOfLongest) {
  static Runs of(List<Subgroup> points, int variable) {
    ValueList packed = points instanceof Individuals all ? all.columns().get(variable) : null;
    int count = 0;
    int longest = 0;
    int second = 0;
    int end = 0;
    int start = 0;
    for (int t = 1; t <= points.size(); t++) {
      if (t == points.size()
          || (packed != null
              ? !packed.areEqual(t, start)
              : points.get(t).sum(variable).compareTo(points.get(start).sum(variable)) != 0)) {
        count++;
        second = Math.max(second, Math.min(longest, t - start));
        end = t - start > longest ? t - 1 : end;
        longest = Math.max(longest, t - start);
        start = t;
      }
    }
    return new Runs(count, longest, second, end);
  }
}

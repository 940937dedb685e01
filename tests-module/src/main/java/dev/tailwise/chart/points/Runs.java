package dev.tailwise.chart.points;

/**
 * The runs in which one variable keeps its value from point to point.
 *
 * @param second the length of the longest run but one
 * @param endOfLongest the index of the longest run's last point
 */
public record Runs(int count, int longest, int second, int endOfLongest) {
  public static Runs of(Points points, int variable) {
    int count = 0;
    int longest = 0;
    int second = 0;
    int end = 0;
    int start = 0;
    double value = points.reading(0, variable);
    for (int t = 1; t <= points.size(); t++) {
      double next = t == points.size() ? Double.NaN : points.reading(t, variable);
      if (next != value) {
        count++;
        second = Math.max(second, Math.min(longest, t - start));
        end = t - start > longest ? t - 1 : end;
        longest = Math.max(longest, t - start);
        start = t;
        value = next;
      }
    }
    return new Runs(count, longest, second, end);
  }
}

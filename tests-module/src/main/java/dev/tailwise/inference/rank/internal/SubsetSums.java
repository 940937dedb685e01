package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.internal.Lazy;
import java.util.Arrays;

/**
 * For each j up to a bound, the number of subsets of j scores that have each sum. This is the shift
 * algorithm of Streitberg and Röhmel (1986), taking a run of tied scores at a time. Counts are only
 * ever added, so doubles hold them to 14 digits.
 */
final class SubsetSums {
  /** The table may take 64 MB. */
  private static final long MAX_ENTRIES = 8_000_000;

  /** Below e⁷⁰⁰ a count fits a double. */
  private static final double MAX_LOG_COUNT = 700;

  private static final double[] ONE_SUM = {1};

  private final int size;
  private final int most;
  private final long least;

  /**
   * The step between sums: the greatest common divisor of the scores' differences, or 0 if all are
   * tied.
   */
  private final long step;

  /** The sums of the first 0, 1, 2, … scores, each less the least score and in steps. */
  private final long[] prefix;

  private final Lazy<double[][]> rows = new Lazy<>(this::count);
  private final Lazy<LargeCount[]> binomials;

  /** Takes ascending scores. Nothing is counted until a row is asked for. */
  SubsetSums(long[] scores, int bound) {
    size = scores.length;
    most = Math.min(bound, size);
    least = size == 0 ? 0 : scores[0];
    step = Scores.step(scores);
    prefix = new long[size + 1];
    for (int i = 0; i < size && step > 0; i++) {
      prefix[i + 1] = prefix[i] + (scores[i] - least) / step;
    }
    binomials = new Lazy<>(() -> LargeCount.binomials(size, most));
  }

  /** Returns the largest subset size. */
  int most() {
    return most;
  }

  long step() {
    return Math.max(1, step);
  }

  long leastSum(int chosen) {
    return chosen * least + prefix[chosen] * step;
  }

  /** Returns the number of sums from the least to the greatest. */
  long length(int chosen) {
    return length(chosen, size);
  }

  /** Returns the counts of the sums from the least on, each to be multiplied by {@link #factor}. */
  double[] row(int chosen) {
    return step == 0 ? ONE_SUM : rows.get()[chosen];
  }

  LargeCount factor(int chosen) {
    return step == 0 ? binomials.get()[chosen] : LargeCount.ONE;
  }

  /**
   * Returns the additions that counting takes, or infinity if they exceed the bound, the table is
   * too large, or a count would overflow.
   */
  double cost(double bound) {
    if (step == 0) {
      return most;
    }
    double entries = 0;
    double logCount = 0;
    for (int j = 1; j <= most; j++) {
      entries += (double) length(j);
      logCount += Math.max(0, Math.log((size - j + 1.0) / j));
    }
    if (entries > MAX_ENTRIES || logCount > MAX_LOG_COUNT) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = 0;
    for (int start = 0, end = 0; start < size && cost <= bound; start = end) {
      end = endOfRun(start);
      for (int before = 0; before <= Math.min(start, most); before++) {
        cost += (double) length(before, start) * Math.min(end - start, most - before);
      }
    }
    return cost <= bound ? cost : Double.POSITIVE_INFINITY;
  }

  private double[][] count() {
    double[][] counts = new double[most + 1][];
    Arrays.setAll(counts, j -> new double[(int) length(j)]);
    counts[0][0] = 1;
    for (int start = 0, end = 0; start < size; start = end) {
      end = endOfRun(start);
      long score = prefix[start + 1] - prefix[start];
      LargeCount[] ways = LargeCount.binomials(end - start, most);
      for (int j = Math.min(most, end); j >= 1; j--) {
        for (int taken = Math.max(1, j - start); taken <= Math.min(j, end - start); taken++) {
          int before = j - taken;
          addShifted(
              counts[before],
              (int) length(before, start),
              ways[taken].doubleValue(),
              counts[j],
              (int) (prefix[before] + taken * score - prefix[j]));
        }
      }
    }
    return counts;
  }

  private static void addShifted(double[] from, int length, double factor, double[] to, int shift) {
    for (int s = 0; s < length; s++) {
      to[shift + s] += factor * from[s];
    }
  }

  private long length(int chosen, int among) {
    return prefix[among] - prefix[among - chosen] - prefix[chosen] + 1;
  }

  private int endOfRun(int start) {
    int end = start + 1;
    while (end < size && prefix[end + 1] - prefix[end] == prefix[start + 1] - prefix[start]) {
      end++;
    }
    return end;
  }
}

package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.internal.exact.PValueChoice;
import java.util.Arrays;

/**
 * The distribution of U over all assignments of the ranks to two samples, given the ties.
 *
 * <p>Only the ranks of the smaller sample are chosen. The modal rank needs no table, since the
 * number of times it is chosen follows from the numbers chosen below and above it. So data that are
 * mostly zeros cost only as much as their other values do.
 */
public final class RankSumDistribution extends ExactDistribution {
  /**
   * The cost of joining a row of lower ranks with one of higher ranks, apart from their lengths.
   */
  private static final int JOIN_COST = 50;

  private final long doubledMaximum;
  private final int smallerSize;
  private final boolean firstIsSmaller;
  private final long modalRank;
  private final int modalCount;
  private final SubsetSums below;
  private final SubsetSums above;

  /** Takes twice every rank, ascending. Nothing is counted until a probability is asked for. */
  public RankSumDistribution(long[] doubledRanks, int firstSize) {
    super((long) firstSize * (doubledRanks.length - firstSize));
    int n = doubledRanks.length;
    smallerSize = Math.min(firstSize, n - firstSize);
    firstIsSmaller = smallerSize == firstSize;
    doubledMaximum = 2L * smallerSize * (n - smallerSize);
    int from = 0;
    int longest = 0;
    for (int start = 0, end = 1; end <= n; end++) {
      if (end == n || doubledRanks[end] != doubledRanks[start]) {
        from = end - start > longest ? start : from;
        longest = Math.max(longest, end - start);
        start = end;
      }
    }
    modalRank = doubledRanks[from];
    modalCount = longest;
    below = new SubsetSums(Arrays.copyOfRange(doubledRanks, 0, from), smallerSize);
    above = new SubsetSums(Arrays.copyOfRange(doubledRanks, from + longest, n), smallerSize);
  }

  /**
   * Returns the additions that a p-value takes, or some number beyond the most that are allowed.
   */
  public double cost() {
    double bound = PValueChoice.MAX_COST;
    double cost = below.cost(bound) + above.cost(bound);
    for (int low = 0; low <= below.most() && cost <= bound; low++) {
      int highs =
          Math.min(above.most(), smallerSize - low)
              - Math.max(0, smallerSize - low - modalCount)
              + 1;
      cost += Math.max(0, highs) * (JOIN_COST + 10.0 * (double) below.length(low));
    }
    return cost;
  }

  @Override
  LargeCount between(long lowest, long highest) {
    long leastSum = smallerSize * (smallerSize + 1L);
    return firstIsSmaller
        ? sumsBetween(leastSum + lowest, leastSum + highest)
        : sumsBetween(leastSum + doubledMaximum - highest, leastSum + doubledMaximum - lowest);
  }

  private LargeCount sumsBetween(long lowest, long highest) {
    LargeCount[] modalWays = LargeCount.binomials(modalCount, smallerSize);
    LargeCount total = LargeCount.ZERO;
    for (int high = Math.max(0, smallerSize - modalCount - below.most());
        high <= above.most();
        high++) {
      RangeSums highs = new RangeSums(above.row(high));
      for (int low = Math.max(0, smallerSize - high - modalCount);
          low <= Math.min(below.most(), smallerSize - high);
          low++) {
        int modal = smallerSize - high - low;
        long start = below.leastSum(low) + modal * modalRank + above.leastSum(high);
        double[] lows = below.row(low);
        LargeCount ways = LargeCount.ZERO;
        for (int i = 0; i < lows.length; i++) {
          if (lows[i] > 0) {
            long sum = start + i * below.step();
            double rest =
                highs.between(
                    -Math.floorDiv(sum - lowest, above.step()),
                    Math.floorDiv(highest - sum, above.step()));
            ways = ways.plus(LargeCount.of(lows[i]).times(LargeCount.of(rest)));
          }
        }
        total =
            total.plus(
                ways.times(modalWays[modal]).times(below.factor(low)).times(above.factor(high)));
      }
    }
    return total;
  }

  /**
   * The sums of ranges of a row. Each tail is summed from its own end, so that it does not cancel.
   */
  private static final class RangeSums {
    private final double[] before;
    private final double[] from;

    RangeSums(double[] counts) {
      before = new double[counts.length + 1];
      from = new double[counts.length + 1];
      for (int i = 0, j = counts.length - 1; j >= 0; i++, j--) {
        before[i + 1] = before[i] + counts[i];
        from[j] = from[j + 1] + counts[j];
      }
    }

    double between(long first, long last) {
      int start = (int) Math.max(0, Math.min(first, before.length - 1));
      int end = (int) Math.max(start, Math.min(last + 1, before.length - 1));
      return before[start] <= from[end] ? before[end] - before[start] : from[start] - from[end];
    }
  }
}

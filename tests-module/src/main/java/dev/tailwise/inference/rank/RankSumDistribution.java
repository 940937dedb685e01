package dev.tailwise.inference.rank;

import java.util.Arrays;

/**
 * The distribution of U over all ways to deal the ranks into two samples, given the ties.
 *
 * <p>Only the smaller sample is dealt. The commonest rank is kept out of the counting, since the
 * sample takes from it whatever it does not take from the ranks below and above. So data that are
 * mostly zeros cost only as much as their other values do.
 */
final class RankSumDistribution extends CountedDistribution {
  /**
   * The cost of joining a row of lower ranks with one of higher ranks, apart from their lengths.
   */
  private static final int JOIN_COST = 50;

  private final long doubledMaximum;
  private final int dealt;
  private final boolean firstIsDealt;
  private final long commonRank;
  private final int commonCount;
  private final SubsetSums below;
  private final SubsetSums above;

  /** Takes twice every rank, ascending. Nothing is counted until a probability is asked for. */
  RankSumDistribution(long[] doubledRanks, int firstSize) {
    super((long) firstSize * (doubledRanks.length - firstSize));
    int n = doubledRanks.length;
    dealt = Math.min(firstSize, n - firstSize);
    firstIsDealt = dealt == firstSize;
    doubledMaximum = 2L * dealt * (n - dealt);
    int from = 0;
    int longest = 0;
    for (int start = 0, end = 1; end <= n; end++) {
      if (end == n || doubledRanks[end] != doubledRanks[start]) {
        from = end - start > longest ? start : from;
        longest = Math.max(longest, end - start);
        start = end;
      }
    }
    commonRank = doubledRanks[from];
    commonCount = longest;
    below = new SubsetSums(Arrays.copyOfRange(doubledRanks, 0, from), dealt);
    above = new SubsetSums(Arrays.copyOfRange(doubledRanks, from + longest, n), dealt);
  }

  /** Returns whether a p-value takes no more than so many additions. */
  boolean costsAtMost(double bound) {
    double cost = below.cost(bound) + above.cost(bound);
    for (int low = 0; low <= below.most() && cost <= bound; low++) {
      int highs = Math.min(above.most(), dealt - low) - Math.max(0, dealt - low - commonCount) + 1;
      cost += Math.max(0, highs) * (JOIN_COST + 10.0 * (double) below.length(low));
    }
    return cost <= bound;
  }

  @Override
  LargeCount between(long lowest, long highest) {
    long leastSum = dealt * (dealt + 1L);
    return firstIsDealt
        ? sumsBetween(leastSum + lowest, leastSum + highest)
        : sumsBetween(leastSum + doubledMaximum - highest, leastSum + doubledMaximum - lowest);
  }

  private LargeCount sumsBetween(long lowest, long highest) {
    LargeCount[] commonWays = LargeCount.binomials(commonCount, dealt);
    LargeCount total = LargeCount.ZERO;
    for (int high = Math.max(0, dealt - commonCount - below.most()); high <= above.most(); high++) {
      RangeSums highs = new RangeSums(above.row(high));
      for (int low = Math.max(0, dealt - high - commonCount);
          low <= Math.min(below.most(), dealt - high);
          low++) {
        int common = dealt - high - low;
        long start = below.leastSum(low) + common * commonRank + above.leastSum(high);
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
                ways.times(commonWays[common]).times(below.factor(low)).times(above.factor(high)));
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

package dev.tailwise.inference.rank.internal;

import java.util.Arrays;

/**
 * The distribution of V over all choices of signs, given the ties, by the shift algorithm of
 * Streitberg and Röhmel (1986). Counts are only ever added, so doubles hold them to 14 digits.
 */
public final class SignedRankDistribution extends ExactDistribution {
  /** The most signed ranks: 2ⁿ arrangements must fit a double. */
  public static final int MAX_RANKS = 1000;

  /** The number of arrangements for each value of twice V. */
  private final double[] counts;

  public SignedRankDistribution(long[] doubledRanks) {
    super(Arrays.stream(doubledRanks).sum() / 2);
    counts = new double[(int) Arrays.stream(doubledRanks).sum() + 1];
    counts[0] = 1;
    int reach = 0;
    for (long rank : doubledRanks) {
      int step = (int) rank;
      for (int s = reach; s >= 0; s--) {
        counts[s + step] += counts[s];
      }
      reach += step;
    }
  }

  @Override
  LargeCount between(long lowest, long highest) {
    return LargeCount.of(Arrays.stream(counts, (int) lowest, (int) highest + 1).sum());
  }
}

package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import java.util.Arrays;

/**
 * The permutation distribution of a rank statistic, given the ties, counted by the shift algorithm
 * of Streitberg and Röhmel (1986). Counts are only ever added, so doubles hold them to 14 digits.
 */
final class ExactDistribution implements NullDistribution {
  /** The most signed ranks: 2ⁿ arrangements must fit a double. */
  static final int MAX_SIGNED_RANKS = 1000;

  /** The largest product of two sample sizes, which bounds the time and memory of counting. */
  static final int MAX_PAIRS = 10_000;

  /** The number of arrangements for each value of twice the statistic, from 0 to 2M. */
  private final double[] counts;

  private ExactDistribution(double[] counts) {
    this.counts = counts;
  }

  /** Counts V, the sum of the ranks with a positive sign, over all choices of signs. */
  static ExactDistribution ofSignedRanks(long[] doubledRanks) {
    double[] counts = new double[(int) Arrays.stream(doubledRanks).sum() + 1];
    counts[0] = 1;
    int reach = 0;
    for (long rank : doubledRanks) {
      shift(counts, reach, counts, (int) rank);
      reach += (int) rank;
    }
    return new ExactDistribution(counts);
  }

  /** Counts U over all choices of so many of the ascending ranks for the first sample. */
  static ExactDistribution ofRankSums(long[] doubledRanks, int firstSize) {
    int n = doubledRanks.length;
    int size = Math.min(firstSize, n - firstSize);
    // Row j counts the choices of j ranks, by twice their sum less its least value j(j + 1).
    double[][] rows = new double[size + 1][];
    Arrays.setAll(rows, j -> new double[2 * j * (n - j) + 1]);
    int[] reach = new int[size + 1];
    rows[0][0] = 1;
    for (int i = 0; i < n; i++) {
      for (int j = Math.min(size, i + 1); j >= Math.max(1, size - (n - 1 - i)); j--) {
        int step = (int) doubledRanks[i] - 2 * j;
        shift(rows[j - 1], reach[j - 1], rows[j], step);
        reach[j] = reach[j - 1] + step;
      }
    }
    double[] smaller = rows[size];
    if (size == firstSize) {
      return new ExactDistribution(smaller);
    }
    double[] mirrored = new double[smaller.length];
    Arrays.setAll(mirrored, u -> smaller[smaller.length - 1 - u]);
    return new ExactDistribution(mirrored);
  }

  @Override
  public PValue pValue(long doubledStatistic, Alternative alternative) {
    int centre = counts.length / 2;
    double extreme = 0;
    double others = 0;
    for (int s = 0; s < counts.length; s++) {
      boolean isExtreme =
          switch (alternative) {
            case LESS -> s <= doubledStatistic;
            case GREATER -> s >= doubledStatistic;
            case TWO_SIDED -> Math.abs(s - centre) >= Math.abs(doubledStatistic - centre);
          };
      if (isExtreme) {
        extreme += counts[s];
      } else {
        others += counts[s];
      }
    }
    double all = extreme + others;
    // Near 1, only the complement determines the logarithm.
    return others < 1e-3 * all ? PValue.ofLog(Math.log1p(-others / all)) : PValue.of(extreme / all);
  }

  @Override
  public long criticalCount(double tail) {
    double all = Arrays.stream(counts).sum();
    double below = counts[0];
    int s = 0;
    while (below / all < tail && s + 1 < counts.length) {
      below += counts[++s];
    }
    return (s + 1L) / 2;
  }

  /** Adds the counts up to an index, moved by a step; downwards, so that the arrays may be one. */
  private static void shift(double[] from, int last, double[] to, int step) {
    for (int s = last; s >= Math.max(0, -step); s--) {
      to[s + step] += from[s];
    }
  }
}

package dev.tailwise.inference.rank;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Cholesky;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.TieGroups;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Intervals for the share of the variation in ranks that lies between groups or conditions.
 *
 * <p>The interval of an ANOVA of the ranks suits a small share, but is too short for a large one.
 * The delta method, on Fisher's z of the share's square root, is the reverse. Each interval here
 * spans both.
 */
final class RankShares {
  private RankShares() {}

  /** Returns a sample's share less what chance alone would give. The intervals lie around this. */
  static double adjusted(double share, double df1, double df2) {
    return df2 == 0 ? 0 : Math.max(0, Math.min(1, share - (1 - share) * df1 / df2));
  }

  /** Returns the interval of Kendall's W, given each subject's values. */
  static Interval ofSubjects(double share, List<List<BigDecimal>> subjects, double confidence) {
    int n = subjects.size();
    int k = subjects.get(0).size();
    double[][] ranks =
        subjects.stream().map(TieGroups::of).map(RankShares::centred).toArray(double[][]::new);
    double[] means = new double[k];
    Arrays.setAll(
        means, j -> Arrays.stream(ranks).mapToDouble(row -> row[j]).average().orElseThrow());
    double meanSquare =
        Arrays.stream(ranks).mapToDouble(row -> Cholesky.dot(row, row, k)).average().orElseThrow();
    double[] influence =
        Arrays.stream(ranks)
            .mapToDouble(
                row ->
                    (2 * Cholesky.dot(row, means, k) - share * Cholesky.dot(row, row, k))
                        / meanSquare)
            .toArray();
    // A few discordant subjects carry the variance, so it has fewer degrees of freedom than n − 1.
    double[] squares = Arrays.stream(influence).map(own -> Math.pow(own - share, 2)).toArray();
    double df = 2 * Math.pow(Arrays.stream(squares).sum(), 2) / (n * variance(squares));
    return spanning(
        share,
        k - 1,
        (k - 1.0) * (n - 1),
        variance(influence) / n,
        df < n - 1 ? df : n - 1,
        confidence);
  }

  /** Returns the interval of ε². */
  static Interval ofGroups(
      double share, Ranking ranking, List<RankGroup> groups, double confidence) {
    long[] doubled = ranking.doubledRanks();
    int n = doubled.length;
    double[] means =
        groups.stream().mapToDouble(group -> group.meanRank() - (n + 1) / 2.0).toArray();
    double[] sums = new double[means.length];
    double[] squares = new double[means.length];
    // A value also moves the ranks of all that lie above it.
    double below = 0;
    for (int start = 0, end = 0; start < n; ) {
      double tied = 0;
      for (; end < n && doubled[end] == doubled[start]; end++) {
        tied += means[ranking.owner(end)];
      }
      for (double rank = (double) (doubled[start] - n - 1) / 2; start < end; start++) {
        int group = ranking.owner(start);
        double influence = means[group] * rank - below - tied / 2;
        sums[group] += influence;
        squares[group] += influence * influence;
      }
      below += tied;
    }
    double variance = 0;
    for (int g = 0; g < means.length; g++) {
      double size = (double) groups.get(g).count();
      variance += Math.max(0, size * squares[g] - sums[g] * sums[g]) / Math.max(1, size - 1);
    }
    double total = ranking.scaledSumOfSquares().doubleValue() / 12;
    return spanning(
        share,
        means.length - 1,
        n - means.length,
        4 * variance / (total * total),
        n - means.length,
        confidence);
  }

  private static Interval spanning(
      double share, double df1, double df2, double variance, double df, double confidence) {
    double tail = Means.tailOutside(Alternative.TWO_SIDED, confidence);
    if (df2 == 0 || share >= 1) {
      return Interval.of(0, 1, confidence);
    }
    Interval anova =
        EffectSizeIntervals.etaSquared(share / (1 - share) * df2 / df1, df1, df2, confidence);
    if (share == 0) {
      return anova;
    }
    double root = Math.sqrt(share);
    double margin =
        StudentT.of(df).upperQuantile(tail) * Math.sqrt(variance) / (2 * root * (1 - share));
    double unbiased = adjusted(share, df1, df2);
    return Interval.of(
        Math.min(anova.lower(), moved(unbiased, -margin)),
        Math.max(anova.upper(), moved(unbiased, margin)),
        confidence);
  }

  /** Moves a share along the scale of Fisher's z of its square root. */
  private static double moved(double share, double step) {
    double root = Math.sqrt(share);
    return Math.pow(Math.tanh(Math.max(0, Math.log((1 + root) / (1 - root)) / 2 + step)), 2);
  }

  /** Returns each value's rank less the mean rank. */
  private static double[] centred(TieGroups ties) {
    long[] doubled = ties.centredRanks();
    return IntStream.range(0, ties.count())
        .mapToDouble(i -> (double) doubled[ties.group(i)] / 2)
        .toArray();
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / Math.max(1, values.length - 1);
  }
}

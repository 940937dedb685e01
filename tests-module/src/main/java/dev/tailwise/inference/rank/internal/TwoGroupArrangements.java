package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.internal.Lazy;

/** The ways to deal ranks into two groups, ordered by the first group's sum. */
public final class TwoGroupArrangements implements Arrangements {
  private final long[] doubledRanks;
  private final long doubledSum;
  private final int firstSize;
  private final Alternative alternative;
  private final Lazy<RankSumDistribution> distribution;

  /** Takes twice every rank, ascending, and the first group's size and sum of those. */
  public TwoGroupArrangements(
      long[] doubledRanks, int firstSize, long doubledSum, Alternative alternative) {
    this.doubledRanks = doubledRanks;
    this.doubledSum = doubledSum;
    this.firstSize = firstSize;
    this.alternative = alternative;
    distribution = new Lazy<>(() -> new RankSumDistribution(doubledRanks, firstSize));
  }

  public RankSumDistribution distribution() {
    return distribution.get();
  }

  /** Returns twice Mann and Whitney's U. */
  public long doubledStatistic() {
    return doubledSum - firstSize * (firstSize + 1L);
  }

  @Override
  public double cost() {
    return distribution().cost();
  }

  @Override
  public PValue count() {
    return distribution().pValue(doubledStatistic(), alternative);
  }

  @Override
  public Sampler sampler() {
    long[] ranks = doubledRanks.clone();
    int drawn = Math.min(firstSize, ranks.length - firstSize);
    long observed = doubledSum - firstSize * (ranks.length + 1L);
    return new Sampler(
        drawn * Draws.SHUFFLE_COST,
        random -> {
          Draws.shuffle(ranks, drawn, random);
          long excess = -drawn * (ranks.length + 1L);
          for (int i = 0; i < drawn; i++) {
            excess += ranks[i];
          }
          return Scores.isAsExtreme(
              (double) (drawn == firstSize ? excess : -excess), (double) observed, alternative);
        });
  }
}

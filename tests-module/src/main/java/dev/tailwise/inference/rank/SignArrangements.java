package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.inference.rank.internal.SignedRankDistribution;

/** The ways to give signs to ranks, ordered by the sum of the positive ones, which are group 0. */
record SignArrangements(Ranking ranking, Alternative alternative) implements Arrangements {
  @Override
  public double cost() {
    return ranking.size() <= SignedRankDistribution.MAX_RANKS
        ? Math.pow(ranking.size(), 3) / 2
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public PValue count() {
    return new SignedRankDistribution(ranking.doubledRanks())
        .pValue(ranking.doubledSum(0), alternative);
  }

  @Override
  public Sampler sampler() {
    long[] ranks = ranking.doubledRanks();
    long mean = ranks.length * (ranks.length + 1L) / 2;
    return new Sampler(
        1 + 2.0 * ranks.length,
        random -> {
          long sum = 0;
          for (long rank : ranks) {
            sum += rank * (random.nextLong() & 1);
          }
          return Scores.isAsExtreme(
              (double) (sum - mean), (double) (ranking.doubledSum(0) - mean), alternative);
        });
  }
}

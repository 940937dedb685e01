package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Bisection;

/** A null distribution that is exact, since it counts all arrangements of the observed ranks. */
public abstract sealed class ExactDistribution implements NullDistribution
    permits RankSumDistribution, SignedRankDistribution {
  private final long maximum;

  /** Creates the distribution of a statistic that ranges from 0 to {@code maximum}. */
  ExactDistribution(long maximum) {
    this.maximum = maximum;
  }

  /**
   * Returns the number of arrangements for which twice the statistic lies between two bounds, both
   * included.
   */
  abstract LargeCount between(long lowest, long highest);

  @Override
  public final PValue pValue(long doubledStatistic, Alternative alternative) {
    long distance = Math.abs(doubledStatistic - maximum);
    // Doubled statistics in [from, to] are less extreme than the observed one.
    long from =
        switch (alternative) {
          case LESS -> doubledStatistic + 1;
          case GREATER -> 0;
          case TWO_SIDED -> maximum - distance + 1;
        };
    long to =
        switch (alternative) {
          case LESS -> 2 * maximum;
          case GREATER -> doubledStatistic - 1;
          case TWO_SIDED -> maximum + distance - 1;
        };
    if (from > to) {
      return PValue.of(1);
    }
    LargeCount extreme = count(0, from - 1).plus(count(to + 1, 2 * maximum));
    LargeCount others = count(from, to);
    LargeCount all = extreme.plus(others);
    double complement = others.shareOf(all).value();
    // Near 1, only the complement determines the logarithm.
    return complement < 1e-3 ? PValue.ofLog(Math.log1p(-complement)) : extreme.shareOf(all);
  }

  @Override
  public final long criticalCount(double tail) {
    LargeCount all = count(0, 2 * maximum);
    return Bisection.lastHolding(k -> count(0, 2 * k).shareOf(all).isBelow(tail), -1, maximum) + 1;
  }

  private LargeCount count(long lowest, long highest) {
    return lowest > highest ? LargeCount.ZERO : between(lowest, highest);
  }
}

package dev.tailwise.inference.rank.internal;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.SymmetricTails;

/** The normal approximation, with a continuity correction of ½, to a statistic from 0 to M. */
public record NormalApproximation(long maximum, double variance) implements NullDistribution {
  @Override
  public PValue pValue(long doubledStatistic, Alternative alternative) {
    if (variance == 0) {
      return PValue.of(1);
    }
    long excess = doubledStatistic - maximum;
    int correction =
        switch (alternative) {
          case TWO_SIDED -> Long.signum(excess);
          case LESS -> -1;
          case GREATER -> 1;
        };
    double z = (double) (excess - correction) / (2 * Math.sqrt(variance));
    return SymmetricTails.pValue(Normal.standard(), z, alternative);
  }

  @Override
  public long criticalCount(double tail) {
    double bound =
        (double) (maximum - 1) / 2 + Normal.standard().quantile(tail) * Math.sqrt(variance);
    return Math.max(0, (long) Math.ceil(bound));
  }
}

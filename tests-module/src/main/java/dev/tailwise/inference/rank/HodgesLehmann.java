package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.rank.internal.NullDistribution;
import dev.tailwise.internal.Lazy;
import java.math.BigDecimal;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The estimate of Hodges and Lehmann (1963), and the interval of the shifts that a rank test would
 * not reject (Bauer, 1972). Both cost more than the test, so they are computed on demand.
 */
final class HodgesLehmann {
  private final Supplier<PairwiseSums> table;
  private final Supplier<NullDistribution> distribution;
  private final DoubleSupplier extremeProbability;
  private volatile @Nullable BigDecimal estimate;

  /**
   * Makes an estimator.
   *
   * @param table the pairwise differences, or the Walsh averages
   * @param distribution the null distribution of the statistic at a shift that makes no new ties
   * @param extremeProbability the probability that the true shift lies below every entry of the
   *     table
   */
  HodgesLehmann(
      Supplier<PairwiseSums> table,
      Supplier<NullDistribution> distribution,
      DoubleSupplier extremeProbability) {
    this.table = new Lazy<>(table);
    this.distribution = distribution;
    this.extremeProbability = extremeProbability;
  }

  BigDecimal estimate() {
    BigDecimal median = estimate;
    if (median == null) {
      median = table.get().median();
      estimate = median;
    }
    return median;
  }

  Interval interval(Alternative alternative, double confidence) {
    int sides = alternative == Alternative.TWO_SIDED ? 2 : 1;
    long critical = distribution.get().criticalCount(Means.tailOutside(alternative, confidence));
    PairwiseSums sums = table.get();
    long depth = Math.max(1, Math.min(critical, sums.size()));
    BigDecimal lower = alternative == Alternative.LESS ? BigDecimal.ZERO : sums.select(depth - 1);
    BigDecimal upper =
        alternative == Alternative.GREATER ? BigDecimal.ZERO : sums.select(sums.size() - depth);
    return Interval.of(
        lower,
        upper,
        alternative,
        Math.min(confidence, 1 - sides * extremeProbability.getAsDouble()));
  }
}

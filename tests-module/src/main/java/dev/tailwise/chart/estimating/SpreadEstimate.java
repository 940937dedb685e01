package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.Spread;
import dev.tailwise.chart.points.ExactSums;
import dev.tailwise.chart.points.Points;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Estimates the σ of one variable from its mean range or standard deviation. */
final class SpreadEstimate {
  private SpreadEstimate() {}

  /**
   * Subgroups of unequal size count by the precision of their own estimates (Burr 1969).
   *
   * @param follows whether a point comes right after the one before it, so that a moving range may
   *     span them
   */
  static Estimate of(Spread spread, String name, Points used, IntPredicate follows) {
    boolean moving = spread == Spread.MOVING_RANGE;
    long ranges = moving ? IntStream.range(1, used.size()).filter(follows).count() : 0;
    Degenerate.unless(
        used.size() >= 2 && (moving ? ranges > 0 : used.hasSubgroups()),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: this chart needs at least "
            + (moving ? "2 that follow each other" : "2 subgroups, and one with 2 observations"));
    ExactSums sums = new ExactSums(used);
    BigDecimal sum = BigDecimal.ZERO;
    double weights = 0;
    for (Map.Entry<Integer, Points> alike : (moving ? Map.of(2, used) : sums.bySize()).entrySet()) {
      int size = alike.getKey();
      BigDecimal own =
          moving
              ? sums.movingRanges(follows)
              : sums.spreads(alike.getValue(), values -> spread.of(values, size), spread::of);
      double weight = Math.pow(spread.mean(size) / spread.deviation(size), 2);
      sum = sum.add(Decimals.scaled(own, weight / spread.mean(size)));
      weights += weight * (double) (moving ? ranges : alike.getValue().size());
    }
    BigDecimal sigma = Decimals.scaled(sum, 1 / weights);
    Degenerate.unless(
        sigma.signum() > 0,
        Reason.NO_VARIATION,
        "\""
            + name
            + "\" does not vary "
            + (moving ? "from one point to the next" : "within any subgroup")
            + ", so it has no limits");
    Estimate.Source source =
        moving
            ? Estimate.Source.MOVING_RANGES
            : spread == Spread.RANGE ? Estimate.Source.RANGES : Estimate.Source.STANDARD_DEVIATIONS;
    return new Estimate(
        source, List.of(name), used.rowCount(), used.size(), sums::mean, (i, j) -> sigma.pow(2));
  }
}

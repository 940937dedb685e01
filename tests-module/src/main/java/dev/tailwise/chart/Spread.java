package dev.tailwise.chart;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A measure of the spread of normal values: what estimates σ, and what a companion chart shows. */
enum Spread {
  MOVING_RANGE("moving range", Estimate.Source.MOVING_RANGES),
  RANGE("range", Estimate.Source.RANGES),
  STANDARD_DEVIATION("standard deviation", Estimate.Source.STANDARD_DEVIATIONS);

  final String title;
  private final Estimate.Source source;

  Spread(String title, Estimate.Source source) {
    this.title = title;
    this.source = source;
  }

  /** Returns the measure's mean over σ. */
  double mean(int size) {
    return this == STANDARD_DEVIATION ? NormalSpread.c4(size) : NormalSpread.d2(size);
  }

  /** Returns its standard deviation over σ. */
  double deviation(int size) {
    return this == STANDARD_DEVIATION ? NormalSpread.c5(size) : NormalSpread.d3(size);
  }

  /** Returns the chance that it lies beyond a multiple of σ, above or else below. */
  PValue tail(int size, double multiple, boolean upper) {
    boolean squared = this == STANDARD_DEVIATION || size == 2;
    Distribution distribution = squared ? ChiSquared.of(size - 1.0) : NormalSpread.range(size);
    double x =
        !squared ? multiple : multiple * multiple * (this == STANDARD_DEVIATION ? size - 1 : 0.5);
    return upper ? PValue.upperTail(distribution, x) : PValue.lowerTail(distribution, x);
  }

  /** Returns the measure of at least two values. */
  BigDecimal of(List<BigDecimal> values) {
    return this == STANDARD_DEVIATION
        ? Decimals.sqrt(Summary.of(values.toArray(BigDecimal[]::new)).decimalVariance())
        : Collections.max(values).subtract(Collections.min(values));
  }

  /**
   * Estimates the mean and σ from stretches of points that follow each other. Subgroups of unequal
   * size count by the precision of their own estimates (Burr 1969).
   */
  Estimate estimate(String name, List<List<Subgroup>> stretches) {
    Summary all = Summary.empty();
    Map<Integer, Summary> bySize = new TreeMap<>();
    long points = 0;
    for (List<Subgroup> stretch : stretches) {
      for (int i = 0; i < stretch.size(); i++) {
        List<BigDecimal> own = stretch.get(i).values(0);
        own.forEach(all::add);
        points++;
        List<BigDecimal> measured =
            this != MOVING_RANGE
                ? own
                : i == 0 ? List.of() : List.of(own.get(0), stretch.get(i - 1).sum(0));
        if (measured.size() > 1) {
          bySize.computeIfAbsent(measured.size(), size -> Summary.empty()).add(of(measured));
        }
      }
    }
    Degenerate.unless(
        !bySize.isEmpty() && points >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: this chart needs at least "
            + (this == MOVING_RANGE
                ? "2 that follow each other"
                : "2 subgroups, and one with 2 observations"));
    BigDecimal sum = BigDecimal.ZERO;
    double weights = 0;
    for (Map.Entry<Integer, Summary> group : bySize.entrySet()) {
      double weight = Math.pow(mean(group.getKey()) / deviation(group.getKey()), 2);
      sum = sum.add(Decimals.scaled(group.getValue().sum(), weight / mean(group.getKey())));
      weights += weight * (double) group.getValue().count();
    }
    BigDecimal sigma = Decimals.scaled(sum, 1 / weights);
    Degenerate.unless(
        sigma.signum() > 0,
        Reason.NO_VARIATION,
        "\""
            + name
            + "\" does not vary "
            + (this == MOVING_RANGE ? "from one point to the next" : "within any subgroup")
            + ", so it has no limits");
    return new Estimate(
        source, List.of(name), all.count(), points, i -> all.decimalMean(), (i, j) -> sigma.pow(2));
  }
}

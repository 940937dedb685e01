package dev.tailwise.chart;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.List;

/**
 * The mean of one variable between limits at so many standard errors, with a chart of its spread.
 */
final class Shewhart implements Statistic {
  private final Estimate estimate;
  private final ControlChart chart;
  private final Spread spread;
  private final double sigma;
  private final double sigmas;
  private final RecentPoints recent = new RecentPoints();

  Shewhart(Estimate estimate, ControlChart chart, Spread spread) {
    this.estimate = estimate;
    this.chart = chart;
    this.spread = spread;
    sigma = estimate.covariance.standardDeviation(0).doubleValue();
    sigmas = chart.sigmas();
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    Require.that(
        spread != Spread.MOVING_RANGE || subgroup.size() == 1,
        "a chart of individuals takes no subgroups");
    double z = Statistic.finite(estimate.standardised(subgroup)[0]);
    double error = sigma / Math.sqrt(subgroup.size());
    Statistic.finite(z * error);
    Evaluation companion = null;
    if (spread == Spread.MOVING_RANGE && !Double.isNaN(recent.last())) {
      companion = ofSpread(Math.abs(z - recent.last()) * sigma, 2);
    } else if (subgroup.size() > 1) {
      companion = ofSpread(spread.of(subgroup.values(0)).doubleValue(), subgroup.size());
    }
    // A point that is left out breaks every run, and gives the next no moving range.
    boolean leftOut = role == Role.EXCLUDED || role == Role.OUTLYING;
    if (leftOut) {
      recent.restore(new RecentPoints().memory());
    }
    recent.add(z);
    List<Band.Breach> breaches =
        chart.rules().stream()
            .filter(rule -> recent.breaks(rule, sigmas))
            .map(rule -> new Band.Breach(rule, recent.isHigh(rule)))
            .toList();
    if (leftOut) {
      recent.restore(new RecentPoints().memory());
    }
    Band band =
        new Band(
            estimate.names.get(0),
            estimate.mean(0),
            0,
            -sigmas * error,
            breaches,
            "is",
            breach -> breach.rule().describe(breach.high()));
    return new Evaluation(
        z * error,
        sigmas * error,
        () -> SymmetricTails.pValue(Normal.standard(), z, Alternative.TWO_SIDED),
        null,
        companion,
        band);
  }

  @Override
  public double usualLimit(int size) {
    return sigmas * sigma / Math.sqrt(size);
  }

  @Override
  public double[] memory() {
    return recent.memory();
  }

  @Override
  public void restore(double[] memory) {
    recent.restore(memory);
  }

  private Evaluation ofSpread(double value, int size) {
    double centre = spread.mean(size) * sigma;
    double margin = sigmas * spread.deviation(size) * sigma;
    double lower = Math.max(0, centre - margin);
    return new Evaluation(
        Statistic.finite(value),
        centre + margin,
        () -> spread.tail(size, value / sigma, true),
        null,
        null,
        new Band(
            estimate.names.get(0),
            BigDecimal.ZERO,
            centre,
            lower,
            Band.Breach.ofLimits(value > centre + margin, value < lower),
            "has a " + spread.title,
            breach -> breach.high() ? "above its upper limit" : "below its lower limit"));
  }
}

package dev.tailwise.chart;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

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
    List<Rule> broken = chart.rules().stream().filter(rule -> recent.breaks(rule, sigmas)).toList();
    String reading =
        broken.stream()
            .map(rule -> rule.describe(recent.isHigh(rule)))
            .collect(Collectors.joining(" and "));
    if (leftOut) {
      recent.restore(new RecentPoints().memory());
    }
    Band band =
        new Band(
            estimate.names.get(0),
            estimate.mean(0),
            0,
            -sigmas * error,
            broken,
            reading.isEmpty() ? "" : "is " + reading);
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
    String reading =
        value > centre + margin
            ? "above its upper limit"
            : value < lower ? "below its lower limit" : "";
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
            List.of(),
            reading.isEmpty() ? "" : "has a " + spread.title + " " + reading));
  }
}

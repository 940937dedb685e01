package dev.tailwise.chart;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Require;

/**
 * The exponentially weighted moving average of one variable (Roberts 1959). It starts at the mean,
 * and its limits follow its standard deviation so far.
 */
final class Ewma implements Statistic {
  private final Estimate estimate;
  private final double lambda;
  private final double sigma;
  private final double sigmas;

  /** The average's distance from the mean, and its variance, both in units of σ. */
  private double average;

  private double variance;

  Ewma(Estimate estimate, ControlChart chart) {
    this.estimate = estimate;
    lambda = chart.lambda();
    sigma = estimate.covariance.standardDeviation(0).doubleValue();
    sigmas = chart.sigmas();
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    double next =
        lambda * estimate.standardised(subgroup)[0] / Math.sqrt(subgroup.size())
            + (1 - lambda) * average;
    double nextVariance =
        lambda * lambda / subgroup.size() + (1 - lambda) * (1 - lambda) * variance;
    double value = Statistic.finite(next * sigma);
    double z = next / Math.sqrt(nextVariance);
    if (role == Role.NEW || role == Role.IN_ESTIMATE) {
      average = next;
      variance = nextVariance;
    }
    double limit = sigmas * sigma * Math.sqrt(nextVariance);
    Band band =
        new Band(
            estimate.names.get(0),
            estimate.mean(0),
            0,
            -limit,
            Band.Breach.ofLimits(z > sigmas, z < -sigmas),
            "has a moving average",
            breach -> breach.high() ? "beyond the upper limit" : "beyond the lower limit");
    return new Evaluation(
        value,
        limit,
        () -> SymmetricTails.pValue(Normal.standard(), z, Alternative.TWO_SIDED),
        null,
        null,
        band);
  }

  @Override
  public double usualLimit(int size) {
    return sigmas * sigma * Math.sqrt(lambda / (2 - lambda) / size);
  }

  @Override
  public double[] memory() {
    return new double[] {average, variance};
  }

  @Override
  public void restore(double[] memory) {
    Require.that(memory.length == 2 && memory[1] >= 0, "\"memory\" does not fit the chart");
    average = memory[0];
    variance = memory[1];
  }
}

package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Require;
import java.util.OptionalDouble;

/**
 * The exponentially weighted moving average of one variable (Roberts 1959). It starts at the mean,
 * and its limits follow its standard deviation so far.
 */
final class Ewma extends Statistic {
  private final Estimate estimate;
  private final double lambda;
  private final double sigma;
  private final double sigmas;

  /** The average's distance from the mean, and its variance, both in units of σ. */
  private double average;

  private double variance;

  /** The last point's distance from the mean, in its standard deviations. */
  private double z;

  private final double[] own = new double[1];

  Ewma(Estimate estimate, Settings chart) {
    this.estimate = estimate;
    lambda = chart.lambda();
    sigma = estimate.covariance.standardDeviation(0).doubleValue();
    sigmas = chart.sigmas();
  }

  @Override
  void advance(Frame frame, Role role) {
    double step = lambda * frame.means(own)[0] / Math.sqrt(frame.size());
    double next = step + (1 - lambda) * average;
    double nextVariance = lambda * lambda / frame.size() + (1 - lambda) * (1 - lambda) * variance;
    value = Scaling.bounded(next * sigma, Double.MAX_VALUE);
    limit = sigmas * sigma * Math.sqrt(nextVariance);
    z = next / Math.sqrt(nextVariance);
    if (role.isRemembered()
        && step * step < WILD * sigmas * sigmas * lambda / (2 - lambda) / frame.size()) {
      average = next;
      variance = nextVariance;
    }
  }

  @Override
  boolean isOut(double factor) {
    return Math.abs(z) > sigmas;
  }

  @Override
  Evaluation last(Frame frame) {
    double score = z;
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
        () -> SymmetricTails.pValue(Normal.standard(), score, Alternative.TWO_SIDED),
        null,
        null,
        band);
  }

  @Override
  double[] smallestShifts(int size, double factor) {
    return new double[] {usualLimit(size) / sigma};
  }

  @Override
  OptionalDouble rate(int size, double extent, boolean estimated) {
    return estimated
        ? OptionalDouble.of(estimate.error(size * (2 - lambda) / lambda).beyond(sigmas))
        : OptionalDouble.empty();
  }

  @Override
  double usualLimit(int size) {
    return sigmas * sigma * Math.sqrt(lambda / (2 - lambda) / size);
  }

  @Override
  double[] memory() {
    return new double[] {average, variance};
  }

  @Override
  void restore(double[] memory) {
    Require.that(memory.length == 2 && memory[1] >= 0, "\"memory\" does not fit the chart");
    average = memory[0];
    variance = memory[1];
  }
}

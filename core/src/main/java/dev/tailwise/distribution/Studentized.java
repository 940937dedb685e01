package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A {@link LargestContrast} over an independent {@link ScaleEstimate}: all that {@link
 * StudentizedRange} and {@link Dunnett} share.
 */
abstract class Studentized extends PositiveDistribution {
  /** Below this the lower tail is a power of x for any df, and x S might underflow. */
  private static final double NEAR_ZERO = 1e-100;

  private final ContrastTable table;
  private final ScaleEstimate scale;

  Studentized(ContrastTable table, ScaleEstimate scale) {
    this.table = table;
    this.scale = scale;
  }

  /** {@return the degrees of freedom of the estimated variance, which may be infinite} */
  public double degreesOfFreedom() {
    return scale.df();
  }

  @Override
  double tail(Tail tail, double x) {
    boolean upper = table.logSf(x * scale.roughMedian()) < -Math.log(2);
    return SmallerTail.of(
        tail,
        upper,
        side -> side.isUpper() ? logMean(table::logSf, x) : logMeanOfPower(table::logCdf, x));
  }

  @Override
  double logOfLogScaleDensity(double x) {
    return logMeanOfPower(w -> Math.log(Math.min(w, Double.MAX_VALUE)) + table.logDensity(w), x);
  }

  @Override
  double logScaleDensity(double x) {
    return Math.exp(logOfLogScaleDensity(x));
  }

  /** {@link #logMean}, for a g that is proportional to w^rank near zero. */
  private double logMeanOfPower(DoubleUnaryOperator logG, double x) {
    return x < NEAR_ZERO
        ? logMean(logG, NEAR_ZERO) + table.contrast().rank() * Math.log(x / NEAR_ZERO)
        : logMean(logG, x);
  }

  /** log E[g(x S)]. */
  private double logMean(DoubleUnaryOperator logG, double x) {
    double sd = table.contrast().standardDeviation();
    double centre = scale.conditionalMode(x / sd, 0);
    double w = x * centre;
    return scale.logMean(v -> logG.applyAsDouble(w * Math.exp(v)), centre, w / sd);
  }

  @Override
  double densitySlope(double x) {
    return Double.NaN;
  }

  @Override
  double densityAtZero() {
    return table.contrast().rank() == 1 ? density(NEAR_ZERO) : 0;
  }

  /** Bonferroni's quantile for a known variance, widened as t widens the normal's. */
  @Override
  double start(Tail tail, double p) {
    LargestContrast law = table.contrast();
    double half = Math.max((tail.isUpper() ? p : 0.5) / 2, Double.MIN_NORMAL);
    double known = law.standardDeviation() * NormalTail.upperQuantile(half / law.count());
    if (!tail.isUpper()) {
      return known * Math.pow(p, 1.0 / law.rank());
    }
    return scale.isExact()
        ? known
        : known * (StudentT.of(scale.df()).upperQuantile(half) / NormalTail.upperQuantile(half));
  }

  @Override
  public double mean() {
    return scale.df() > 1 ? scale.meanOfRatio(moment(0, 1)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    double mean = moment(0, 1);
    return scale.varianceOfRatio(mean, moment(mean, 2));
  }

  /** E|W − centre|^order; the probability that W exceeds 20 is negligible. */
  private double moment(double centre, int order) {
    double[] cuts = new double[33];
    Arrays.setAll(cuts, i -> i * 0.625);
    return Math.exp(
        LogIntegral.over(w -> order * Math.log(Math.abs(w - centre)) + table.logDensity(w), cuts));
  }
}

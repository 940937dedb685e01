package dev.tailwise.distribution;

import dev.tailwise.special.LogInterpolant;
import java.util.function.DoubleUnaryOperator;

/**
 * The tails and density of a {@link LargestContrast} on all of [0, ∞], interpolated. The table does
 * not depend on the degrees of freedom, so one serves them all. The logarithms have absolute
 * accuracy, which is relative accuracy in the values.
 */
final class ContrastTable {
  private static final Normal NORMAL = Normal.standard();

  /** From here on the lower tail rounds to 1. */
  static final double CDF_IS_ONE_FROM = 32;

  /** Below this, the lower tail and the density are powers of w to full precision. */
  private static final double NEAR_ZERO = 1e-20;

  private final LargestContrast contrast;
  private final DoubleUnaryOperator logCdf;
  private final LogInterpolant logSf;
  private final DoubleUnaryOperator logDensity;

  ContrastTable(LargestContrast contrast) {
    this.contrast = contrast;
    logCdf = withPowerAtZero(contrast::logCdf, contrast.rank());
    logSf = new LogInterpolant(w -> w == 0 ? 0 : contrast.logSf(w), 1);
    logDensity = withPowerAtZero(contrast::logDensity, contrast.rank() - 1);
  }

  /** Below 1, what is interpolated is the smooth remainder of the function over w^power. */
  private static DoubleUnaryOperator withPowerAtZero(DoubleUnaryOperator log, int power) {
    DoubleUnaryOperator logPower = w -> power == 0 ? 0 : power * Math.log(w);
    DoubleUnaryOperator remainder = w -> log.applyAsDouble(w) - logPower.applyAsDouble(w);
    LogInterpolant small =
        new LogInterpolant(w -> remainder.applyAsDouble(Math.max(w, NEAR_ZERO)), 4 + 4.0 * power);
    LogInterpolant large = new LogInterpolant(log, 4);
    return w -> w < 1 ? small.at(w) + logPower.applyAsDouble(w) : large.at(w);
  }

  LargestContrast contrast() {
    return contrast;
  }

  double logCdf(double w) {
    return w < CDF_IS_ONE_FROM ? logCdf.applyAsDouble(w) : 0;
  }

  double logSf(double w) {
    return w < contrast.bonferroniFrom()
        ? logSf.at(w)
        : Math.log(2 * contrast.count()) + NORMAL.logSf(w / contrast.standardDeviation());
  }

  double logDensity(double w) {
    double sd = contrast.standardDeviation();
    return w < contrast.bonferroniFrom()
        ? logDensity.applyAsDouble(w)
        : Math.log(2 * contrast.count() / sd) + NORMAL.logDensity(w / sd);
  }
}

package dev.tailwise.inference.ttest;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collection;

/**
 * The interval for Cohen's d when the two variances may differ, by the method of variance estimates
 * recovery (MOVER). It joins Welch's interval for the difference to the modified large-sample
 * interval for the pooled variance.
 *
 * <p>No noncentral t fits here: the standard error and the pooled SD weigh the groups in opposite
 * ways, so no one number of degrees of freedom serves both a small and a large d.
 */
final class WelchEffectSize {
  private WelchEffectSize() {}

  /** Returns the two-sided interval around d. */
  static Interval interval(
      double d, MeanEstimate estimate, Collection<Summary> groups, double confidence) {
    double tail = Means.tailOutside(Alternative.TWO_SIDED, confidence);
    // How far the pooled variance may lie below and above its estimate, relative to that.
    double below = 0;
    double above = 0;
    BigDecimal sumOfSquares = Decimals.times(estimate.variance(), estimate.count() - 2);
    for (Summary group : groups) {
      long df = group.count() - 1;
      double share = Decimals.ratio(Decimals.times(group.decimalVariance(), df), sumOfSquares);
      ChiSquared chiSquared = ChiSquared.of((double) df);
      below = Math.hypot(below, share * Math.max(0, 1 - df / chiSquared.upperQuantile(tail)));
      above = Math.hypot(above, share * (df / chiSquared.quantile(tail) - 1));
    }
    double fall = 1 - Math.sqrt(1 - below);
    double rise = Math.sqrt(1 + above) - 1;
    BigDecimal margin =
        Decimals.scaled(
            estimate.standardizedError(),
            StudentT.of(estimate.degreesOfFreedom()).upperQuantile(tail));
    return Interval.of(
        lowerEnd(new BigDecimal(d), margin, fall, rise),
        lowerEnd(new BigDecimal(-d), margin, fall, rise).negate(),
        Alternative.TWO_SIDED,
        confidence);
  }

  /**
   * Solves d − L = √(m² + (rL)²) for L, where m is the margin of the difference in SDs, and r is
   * the relative rise of the SD if L is positive, or else its fall.
   */
  private static BigDecimal lowerEnd(BigDecimal d, BigDecimal margin, double fall, double rise) {
    BigDecimal rSquared = new BigDecimal(d.compareTo(margin) > 0 ? rise : fall).pow(2);
    BigDecimal excess = d.pow(2).subtract(margin.pow(2));
    BigDecimal root = Decimals.sqrt(margin.pow(2).add(rSquared.multiply(excess)));
    // These are the same root of the quadratic, each in the form where nothing cancels.
    BigDecimal end =
        d.signum() > 0
            ? Decimals.divide(excess, d.add(root))
            : Decimals.divide(d.subtract(root), BigDecimal.ONE.subtract(rSquared));
    return end.round(Decimals.NEARLY_DOUBLE);
  }
}

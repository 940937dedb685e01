package dev.tailwise.chart.limits;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Normal;
import java.util.function.DoubleUnaryOperator;

/**
 * How far a baseline's mean and σ may lie from the truth. A rate that is averaged over these errors
 * is the one to expect of new points.
 *
 * @param meanVariance the variance of the mean, over that of one point's
 * @param degreesOfFreedom those of a standard deviation that is as precise as σ's unbiased estimate
 */
public record EstimateError(double meanVariance, double degreesOfFreedom) {
  /** The error of known parameters. */
  public static final EstimateError NONE = new EstimateError(0, Double.POSITIVE_INFINITY);

  /** From here on, the errors change no rate by a hundredth of itself. */
  private static final double MANY = 20_000;

  private static final double REACH = 5;

  /** Returns whether the errors are too small to matter. */
  public boolean isSlight() {
    return degreesOfFreedom > MANY && meanVariance < 1 / MANY;
  }

  /** Returns the estimate of σ over the truth, at a normal score of its distribution. */
  public double ratio(double score) {
    if (degreesOfFreedom > MANY) {
      return 1;
    }
    ChiSquared distribution = ChiSquared.of(degreesOfFreedom);
    double tail = Normal.standard().sf(Math.abs(score));
    // This is c₄ to within a thousandth.
    double bias = 4 * degreesOfFreedom / (4 * degreesOfFreedom + 1);
    return Math.sqrt(
            (score < 0 ? distribution.quantile(tail) : distribution.upperQuantile(tail))
                / degreesOfFreedom)
        / bias;
  }

  /** Returns the mean of a function of that ratio. */
  public double overSigma(DoubleUnaryOperator rate) {
    return degreesOfFreedom > MANY
        ? rate.applyAsDouble(1)
        : overNormal(0.5, score -> rate.applyAsDouble(ratio(score)));
  }

  /**
   * Returns the share of normal values beyond so many estimated standard errors from the estimated
   * mean.
   */
  public double beyond(double sigmas) {
    return overSigma(
        ratio -> 2 * Normal.standard().sf(sigmas * ratio / Math.sqrt(1 + meanVariance)));
  }

  /** Returns the mean of a function of a standard normal value, by the trapezoid rule. */
  public static double overNormal(double step, DoubleUnaryOperator function) {
    double sum = 0;
    double weights = 0;
    for (int i = (int) (-REACH / step); i * step <= REACH; i++) {
      double weight = Math.exp(-i * step * i * step / 2);
      sum += weight * function.applyAsDouble(i * step);
      weights += weight;
    }
    return sum / weights;
  }
}

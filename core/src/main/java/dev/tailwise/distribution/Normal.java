package dev.tailwise.distribution;

import dev.tailwise.special.Elementary;
import dev.tailwise.special.Fused;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/** The normal distribution. The standard score (x − mean) / sd is formed without rounding error. */
public final class Normal extends ContinuousDistribution {
  private static final Normal STANDARD = new Normal(0, 1);

  /** Below this standard deviation, the remainder of a division by it may underflow. */
  private static final double TINY_SD = 1e-280;

  private final double mean;
  private final double sd;

  private Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  /** {@return the normal distribution with mean 0 and standard deviation 1} */
  public static Normal standard() {
    return STANDARD;
  }

  /**
   * Returns a normal distribution.
   *
   * @param mean finite
   * @param standardDeviation positive and finite
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static Normal of(double mean, double standardDeviation) {
    return new Normal(
        Arguments.finite("the mean", mean),
        Arguments.positive("the standard deviation", standardDeviation));
  }

  /** {@return the standard deviation} */
  public double standardDeviation() {
    return sd;
  }

  @Override
  double lowerEnd() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double x) {
    if (mean == 0 && sd == 1) {
      return NormalTail.of(tail, x);
    }
    double z = score(x);
    return NormalTail.of(tail, z, scoreError(x, z));
  }

  private double score(double x) {
    double distance = x - mean;
    // Halves cannot overflow, and an infinite x stays infinite.
    return Double.isFinite(distance) ? distance / sd : (x / 2 - mean / 2) / sd * 2;
  }

  private double scoreError(double x, double z) {
    double error = scoreError(x, mean, sd, z);
    if (Double.isFinite(error) && sd > TINY_SD) {
      return error;
    }
    // A power of two keeps the distance from overflowing, or the remainder from underflowing.
    double unit = sd > TINY_SD ? 0.25 : 0x1p200;
    error = scoreError(x * unit, mean * unit, sd * unit, z);
    return Double.isFinite(error) ? error : 0;
  }

  private static double scoreError(double x, double mean, double sd, double z) {
    double distance = x - mean;
    return (Fused.multiplyAdd(-z, sd, distance) + Elementary.sumError(x, -mean, distance)) / sd;
  }

  @Override
  double inverse(Tail tail, double p) {
    double z = NormalTail.upperQuantile(p);
    return Fused.multiplyAdd(tail.isUpper() ? z : -z, sd, mean);
  }

  @Override
  public double density(double x) {
    double z = score(Arguments.point(x));
    double standard = NormalTail.DENSITY_AT_ZERO * NormalTail.decay(z, scoreError(x, z));
    return standard >= Double.MIN_NORMAL ? standard / sd : Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    double z = score(Arguments.point(x));
    return Math.log(NormalTail.DENSITY_AT_ZERO) - Math.log(sd) - 0.5 * z * z;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  public String toString() {
    return "Normal(" + mean + ", " + sd + ")";
  }
}

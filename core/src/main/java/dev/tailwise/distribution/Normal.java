package dev.tailwise.distribution;

import dev.tailwise.special.Elementary;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/** The normal distribution. The standard score (x − mean) / sd is formed without rounding error. */
public final class Normal extends ContinuousDistribution {
  private static final Normal STANDARD = new Normal(0, 1);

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
    return Double.isFinite(distance) ? distance / sd : x / sd - mean / sd;
  }

  private double scoreError(double x, double z) {
    double distance = x - mean;
    double error = (Math.fma(-z, sd, distance) + Elementary.sumError(x, -mean, distance)) / sd;
    return Double.isFinite(error) ? error : 0;
  }

  @Override
  double inverse(Tail tail, double p) {
    double z = NormalTail.upperQuantile(p);
    return Math.fma(tail.isUpper() ? z : -z, sd, mean);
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

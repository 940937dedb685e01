package dev.tailwise.special;

/**
 * The incomplete beta or gamma function near the mean of shapes so large that a standard deviation
 * may be lost in the rounding of the argument. The point is given by its distance from the mean.
 *
 * <p>The variable is a gamma with shape a, over the ratio of an independent gamma with shape b to
 * its mean. An infinite b leaves the first gamma alone.
 *
 * @param a the first shape
 * @param b the second shape, which may be infinite
 * @param distance the value of the variable less a
 */
public record HugeShapes(double a, double b, double distance) {
  /** From this ab / (a + b) on, Stirling's formula needs no correction. */
  public static final double LEAST_VARIANCE = 1e15;

  /** Up to this distance over a, three terms of the series for a deviance reach 1e-18. */
  private static final double REACH = 1e-6;

  /** {@return whether the shapes are large enough, and the point near enough, for the methods} */
  public boolean isCovered() {
    return variance() >= LEAST_VARIANCE && Math.abs(distance) <= REACH * a;
  }

  /** {@return the logarithm of the lower or the upper tail} */
  public double logTail(Tail tail) {
    boolean upper = distance > 0;
    double alpha = (upper ? 1 : -1) * (1 - 2 * (a / (a + b))) / Math.sqrt(variance());
    double deviance = deviance();
    double log = Math.log(UniformExpansion.scaledTail(deviance, alpha, 1 / (a + b))) - deviance;
    return tail.isUpper() == upper ? log : Elementary.log1p(-Math.exp(log));
  }

  /** {@return the logarithm of the density of the variable's logarithm} */
  public double logDensity() {
    return Math.log(NormalTail.DENSITY_AT_ZERO * Math.sqrt(variance())) - deviance();
  }

  private double variance() {
    return 1 / (1 / a + 1 / b);
  }

  /** D(a, a + e) + D(b, b − e), where a + e is a + b times the argument of the beta function. */
  private double deviance() {
    double excess = distance / (1 + (a + distance) / b);
    return deviance(a, excess) + deviance(b, -excess);
  }

  private static double deviance(double shape, double excess) {
    double ratio = excess / shape;
    return excess * ratio * (1.0 / 2 - ratio * (1.0 / 3 - ratio / 4));
  }
}

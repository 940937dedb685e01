package dev.tailwise.distribution;

/**
 * The F distribution: the ratio of two independent chi-square variables, each over its degrees of
 * freedom. The mean is finite for more than 2 degrees of freedom in the denominator, and the
 * variance for more than 4.
 */
public final class FisherF extends BetaOdds {
  private FisherF(double numerator, double denominator) {
    super(0.5 * numerator, 0.5 * denominator, numerator, denominator);
  }

  /**
   * Returns the F distribution.
   *
   * @param numerator its degrees of freedom, any real number from 1e-100 to 1e300
   * @param denominator its degrees of freedom, in the same range
   * @throws IllegalArgumentException if either is outside that range
   */
  public static FisherF of(double numerator, double denominator) {
    return new FisherF(
        Arguments.shape("the numerator degrees of freedom", numerator),
        Arguments.shape("the denominator degrees of freedom", denominator));
  }

  /** {@return the degrees of freedom of the numerator} */
  public double numeratorDegreesOfFreedom() {
    return multiplier;
  }

  /** {@return the degrees of freedom of the denominator} */
  public double denominatorDegreesOfFreedom() {
    return divisor;
  }

  @Override
  public String toString() {
    return "FisherF(" + multiplier + ", " + divisor + ")";
  }
}

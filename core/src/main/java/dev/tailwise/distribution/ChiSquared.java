package dev.tailwise.distribution;

/** The chi-square distribution: a gamma distribution with shape df / 2 and scale 2. */
public final class ChiSquared extends ScaledGamma {
  private ChiSquared(double degreesOfFreedom) {
    super(0.5 * degreesOfFreedom, 2);
  }

  /**
   * Returns the chi-square distribution.
   *
   * @param degreesOfFreedom any real number from 1e-100 to 1e300
   * @throws IllegalArgumentException if the degrees of freedom are outside that range
   */
  public static ChiSquared of(double degreesOfFreedom) {
    return new ChiSquared(Arguments.shape("the degrees of freedom", degreesOfFreedom));
  }

  /** {@return the degrees of freedom} */
  public double degreesOfFreedom() {
    return 2 * shape;
  }

  @Override
  public String toString() {
    return "ChiSquared(" + degreesOfFreedom() + ")";
  }
}

package dev.tailwise.distribution;

/** The chi-square distribution: a gamma distribution with shape df / 2 and scale 2. */
public final class ChiSquared extends ScaledGamma {
  /** Shared, because the compiler does not always remove an instance that serves one call. */
  private static final ChiSquared[] WHOLE = new ChiSquared[256];

  static {
    for (int i = 0; i < WHOLE.length; i++) {
      WHOLE[i] = new ChiSquared(i + 1);
    }
  }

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
    int whole = (int) Arguments.shape("the degrees of freedom", degreesOfFreedom);
    return whole == degreesOfFreedom && whole <= WHOLE.length
        ? WHOLE[whole - 1]
        : new ChiSquared(degreesOfFreedom);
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

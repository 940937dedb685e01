package dev.tailwise.distribution;

/**
 * The distribution of Hotelling's one-sample T² for p variables and n observations: T² (n − p) / (p
 * (n − 1)) has the F distribution with p and n − p degrees of freedom.
 *
 * <p>For a covariance matrix with m degrees of freedom, such as a pooled one, n is m + 1.
 */
public final class HotellingTSquared extends BetaOdds {
  private final double observations;

  private HotellingTSquared(int variables, double observations) {
    super(0.5 * variables, 0.5 * (observations - variables), 1, observations - 1);
    this.observations = observations;
  }

  /**
   * Returns the distribution of T².
   *
   * @param variables at least 1
   * @param observations more than the variables, and at most 1e300; it need not be whole
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static HotellingTSquared of(int variables, double observations) {
    if (variables < 1) {
      throw new IllegalArgumentException(
          "the number of variables must be at least 1, but is " + variables);
    }
    if (observations <= variables) {
      throw Arguments.refusal(
          "the number of observations",
          "more than the number of variables, " + variables,
          observations);
    }
    return new HotellingTSquared(
        variables, Arguments.shape("the number of observations", observations));
  }

  /** {@return the number of variables, p} */
  public int variables() {
    return (int) (2 * a);
  }

  /** {@return the number of observations, n} */
  public double observations() {
    return observations;
  }

  @Override
  public String toString() {
    return "HotellingTSquared(" + variables() + ", " + observations + ")";
  }
}

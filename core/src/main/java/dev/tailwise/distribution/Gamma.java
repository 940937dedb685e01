package dev.tailwise.distribution;

/**
 * The gamma distribution, with density x^(k − 1) exp(−x/θ) / (Γ(k) θ^k) for shape k and scale θ.
 */
public final class Gamma extends ScaledGamma {
  private Gamma(double shape, double scale) {
    super(shape, scale);
  }

  /**
   * Returns the gamma distribution with mean shape × scale.
   *
   * @param shape from 1e-100 to 1e300
   * @param scale positive and finite; the reciprocal of the rate
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static Gamma of(double shape, double scale) {
    return new Gamma(Arguments.shape("the shape", shape), Arguments.positive("the scale", scale));
  }

  /** {@return the shape} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  public String toString() {
    return "Gamma(" + shape + ", " + scale + ")";
  }
}

package dev.tailwise.chart.limits;

/** The little complex arithmetic that {@link DeterminantRatioDistribution} needs. */
record Complex(double real, double imaginary) {
  /** From here on, five terms of Stirling's series leave an error below 3e-15. */
  private static final double LARGE = 12;

  /** B₂ₖ / (2k(2k − 1)), from the Bernoulli numbers. */
  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188
  };

  Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  Complex minus(Complex other) {
    return plus(other.times(-1));
  }

  Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  Complex log() {
    return new Complex(Math.log(squaredLength()) / 2, Math.atan2(imaginary, real));
  }

  /** Returns log(Γ(a + this)/Γ(a)) up to a multiple of 2πi, without cancellation for large a. */
  Complex logGammaRatio(double a) {
    double shifted = a;
    Complex factors = new Complex(1, 0);
    while (shifted + Math.min(real, 0) < LARGE) {
      factors = factors.times(new Complex(1 + real / shifted, imaginary / shifted));
      shifted++;
    }
    Complex z = new Complex(shifted + real, imaginary);
    Complex small = times(1 / shifted);
    Complex log1p =
        small.squaredLength() < 0.25
            ? new Complex(
                Math.log1p(2 * small.real + small.squaredLength()) / 2,
                Math.atan2(imaginary, z.real))
            : z.times(1 / shifted).log();
    return new Complex(z.real - 0.5, imaginary)
        .times(log1p)
        .plus(times(Math.log(shifted) - 1))
        .plus(z.stirlingRemainder())
        .minus(new Complex(shifted, 0).stirlingRemainder())
        .minus(factors.log());
  }

  private Complex stirlingRemainder() {
    Complex inverse = new Complex(real, -imaginary).times(1 / squaredLength());
    Complex square = inverse.times(inverse);
    Complex sum = new Complex(0, 0);
    for (int k = STIRLING.length - 1; k >= 0; k--) {
      sum = sum.times(square).plus(new Complex(STIRLING[k], 0));
    }
    return sum.times(inverse);
  }

  private double squaredLength() {
    return real * real + imaginary * imaginary;
  }
}

package dev.tailwise.special;

/** A quotient of two polynomials, each given lowest power first. */
final class Rational {
  private final double[] numerator;
  private final double[] denominator;

  Rational(double[] numerator, double[] denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  double at(double x) {
    return Elementary.polynomial(numerator, x) / Elementary.polynomial(denominator, x);
  }
}

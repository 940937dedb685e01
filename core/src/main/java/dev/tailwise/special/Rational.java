package dev.tailwise.special;

/** A quotient of two polynomials, each given lowest power first. */
@SuppressWarnings(
    "ArrayRecordComponent") // The JIT takes a record's fields as constants, and unrolls.
record Rational(double[] numerator, double[] denominator) {

  double at(double x) {
    return Elementary.polynomial(numerator, x) / Elementary.polynomial(denominator, x);
  }
}

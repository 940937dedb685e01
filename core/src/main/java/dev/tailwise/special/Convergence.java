package dev.tailwise.special;

/** When a series or a continued fraction stops. */
final class Convergence {
  /** A term this small beside the sum ends it; the margin covers the terms left out. */
  static final double TOLERANCE = 0x1p-55;

  /** Several times what any method needs inside its region. */
  static final int MAX_TERMS = 1000;

  private Convergence() {}

  static ArithmeticException failure(String method, double shape, double x) {
    return new ArithmeticException(method + " did not converge for shape " + shape + " at " + x);
  }
}

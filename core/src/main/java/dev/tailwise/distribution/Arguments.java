package dev.tailwise.distribution;

/** The checks on parameters and arguments; each returns the value that it has checked. */
final class Arguments {
  private Arguments() {}

  /** A shape or a number of degrees of freedom: the range over which the special functions hold. */
  static double shape(String name, double value) {
    if (value >= 1e-100 && value <= 1e300) {
      return value;
    }
    positive(name, value);
    throw refusal(name, "between 1e-100 and 1e300", value);
  }

  static double positive(String name, double value) {
    if (value > 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw refusal(name, "positive and finite", value);
  }

  static double finite(String name, double value) {
    if (Double.isFinite(value)) {
      return value;
    }
    throw refusal(name, "finite", value);
  }

  static double probability(String name, double value) {
    if (value >= 0 && value <= 1) {
      return value;
    }
    throw refusal(name, "between 0 and 1", value);
  }

  static double point(double x) {
    if (Double.isNaN(x)) {
      throw refusal("x", "a number", x);
    }
    return x;
  }

  static IllegalArgumentException refusal(String name, String requirement, double value) {
    return new IllegalArgumentException(name + " must be " + requirement + ", but is " + value);
  }
}

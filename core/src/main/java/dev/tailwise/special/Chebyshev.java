package dev.tailwise.special;

/** Interpolation at the extrema of a Chebyshev polynomial, which include both ends of a panel. */
final class Chebyshev {
  /** The degree of the interpolant; there is one node more. */
  static final int DEGREE = 32;

  private static final double[][] TRANSFORM = transform();
  private static final double[] NODES = new double[DEGREE + 1];
  private static final double[] WEIGHTS = new double[DEGREE + 1];

  static {
    for (int j = 0; j <= DEGREE; j++) {
      NODES[j] = cosine(j);
      for (int k = DEGREE; k >= 0; k -= 2) {
        WEIGHTS[j] += TRANSFORM[k][j] / (1 - k * k);
      }
    }
  }

  private Chebyshev() {}

  /** Returns node j of a panel, from {@code to} at 0 down to {@code from} at the degree. */
  static double node(int j, double from, double to) {
    double half = (to - from) / 2;
    return NODES[j] < 0 ? from + half * (1 + NODES[j]) : to - half * (1 - NODES[j]);
  }

  /** Returns the mean of the interpolant over its panel, by the Clenshaw–Curtis rule. */
  static double mean(double[] values) {
    return dot(WEIGHTS, values);
  }

  /** {@return the coefficient of the Chebyshev polynomial of degree k} */
  static double coefficient(int k, double[] values) {
    return dot(TRANSFORM[k], values);
  }

  /** Returns the size of the last coefficients, which estimates the error of interpolation. */
  static double remainder(double[] values) {
    return Math.max(
        Math.abs(coefficient(DEGREE, values)), Math.abs(coefficient(DEGREE - 1, values)));
  }

  /** Returns the sum of a Chebyshev series at t in [−1, 1], by Clenshaw's recurrence. */
  static double evaluate(double[] coefficients, double t) {
    double next = 0;
    double current = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double previous = 2 * t * current + (coefficients[k] - next);
      next = current;
      current = previous;
    }
    return t * current - next + coefficients[0];
  }

  private static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int j = 0; j <= DEGREE; j++) {
      sum += weights[j] * values[j];
    }
    return sum;
  }

  private static double[][] transform() {
    double[][] rows = new double[DEGREE + 1][DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int j = 0; j <= DEGREE; j++) {
        double ends = (j % DEGREE == 0 ? 0.5 : 1) * (k % DEGREE == 0 ? 0.5 : 1);
        rows[k][j] = 2 * ends * cosine(j * k) / DEGREE;
      }
    }
    return rows;
  }

  /** cos(iπ / degree), through a sine of at most π/2 so that the symmetries are exact. */
  private static double cosine(int i) {
    int folded = Math.abs(i % (2 * DEGREE) - DEGREE);
    return StrictMath.sin((folded - DEGREE / 2.0) * Math.PI / DEGREE);
  }
}

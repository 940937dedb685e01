package dev.tailwise.special;

/**
 * The incomplete beta function as the binomial sum that it is for whole shapes. A short sum is
 * correctly rounded, so that a textbook probability such as 1/4 is met exactly by a quantile.
 */
public final class BinomialSum {
  /** Up to here a binomial coefficient is exact in a double. */
  static final int MAX_TRIALS = 56;

  /** Its 56th power is still far from underflow. */
  private static final double LEAST_CHANCE = 1e-4;

  private BinomialSum() {}

  /**
   * Returns I(x; a, b), the chance of at least a successes in a + b − 1 trials, or its complement.
   */
  public static double tail(Tail tail, double a, double b, double x) {
    if (a == b && x == 0.5) {
      return tail.fromLower(0.5);
    }
    boolean whole = a == Math.rint(a) && b == Math.rint(b);
    if (!whole || a + b - 1 > MAX_TRIALS || Math.min(x, 1 - x) < LEAST_CHANCE) {
      return IncompleteBeta.of(tail, a, b, x);
    }
    DoubleDouble success = DoubleDouble.of(x);
    DoubleDouble failure = DoubleDouble.sum(1, -x);
    int trials = (int) (a + b - 1);
    boolean upper = (a + b) * x > a;
    DoubleDouble smaller =
        upper
            ? atLeast((int) b, trials, failure, success)
            : atLeast((int) a, trials, success, failure);
    if (upper == tail.isUpper() || tail.isLog()) {
      return upper ? tail.fromUpper(smaller.hi()) : tail.fromLower(smaller.hi());
    }
    return DoubleDouble.ONE.subtract(smaller).hi();
  }

  private static DoubleDouble atLeast(int k, int trials, DoubleDouble p, DoubleDouble q) {
    DoubleDouble sum = DoubleDouble.ONE;
    DoubleDouble power = DoubleDouble.ONE;
    long coefficient = 1;
    for (int j = trials; j > k; j--) {
      coefficient = coefficient * j / (trials - j + 1);
      power = power.multiply(q);
      sum = sum.multiply(p).add(power.multiply((double) coefficient));
    }
    for (int j = 0; j < k; j++) {
      sum = sum.multiply(p);
    }
    return sum;
  }

  /** The binomial coefficient, for 0 ≤ k ≤ n ≤ {@link #MAX_TRIALS}. */
  static long choose(long n, long k) {
    long coefficient = 1;
    for (long j = 0; j < Math.min(k, n - k); j++) {
      coefficient = coefficient * (n - j) / (j + 1);
    }
    return coefficient;
  }
}

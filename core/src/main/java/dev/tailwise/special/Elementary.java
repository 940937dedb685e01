package dev.tailwise.special;

/** Elementary functions that Java lacks, or that Java 17 reaches through a slow native call. */
public final class Elementary {
  private Elementary() {}

  /** {@return exactly a + b − sum, where sum is a + b rounded (Knuth's two-sum)} */
  public static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** {@return log(1 + x), for finite x ≥ −1} */
  public static double log1p(double x) {
    double sum = 1 + x;
    return sum == 0 ? Double.NEGATIVE_INFINITY : Math.log(sum) + (x - (sum - 1)) / sum;
  }

  /** Returns exp(hi + lo), for hi ≤ 0 and lo within a few units of its last place. */
  static double exp(double hi, double lo) {
    if (hi < -746) {
      return 0;
    }
    double value = Math.exp(hi);
    return Fused.quickest(value, lo, value);
  }

  /** Returns c[0] + c[1] x + c[2] x² + …. */
  static double polynomial(double[] c, double x) {
    double sum = c[c.length - 1];
    for (int k = c.length - 2; k >= 0; k--) {
      sum = Fused.quickest(sum, x, c[k]);
    }
    return sum;
  }
}

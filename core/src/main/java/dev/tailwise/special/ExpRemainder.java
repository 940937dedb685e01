package dev.tailwise.special;

/** exp(x) − 1 − x, which subtraction would ruin near zero. */
public final class ExpRemainder {
  /** 1/2!, 1/3!, …; the first term left out is below 1e-17 of the sum for |x| ≤ 1. */
  private static final double[] SERIES = new double[18];

  static {
    double factorial = 1;
    for (int k = 0; k < SERIES.length; k++) {
      factorial *= k + 2;
      SERIES[k] = 1 / factorial;
    }
  }

  private ExpRemainder() {}

  /** {@return exp(x) − 1 − x, for finite x} */
  public static double of(double x) {
    return Math.abs(x) < 1 ? x * x * Elementary.polynomial(SERIES, x) : Math.exp(x) - (1 + x);
  }
}

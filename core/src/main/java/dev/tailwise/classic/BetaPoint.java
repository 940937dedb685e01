package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/** An argument x of the beta distribution with y = 1 − x, each to its own relative accuracy. */
record BetaPoint(DoubleDouble x, DoubleDouble y) {
  static BetaPoint of(double x) {
    return new BetaPoint(DoubleDouble.of(x), DoubleDouble.sum(1, -x));
  }

  /** The point x = mf / (mf + n), where the beta cdf is that of F(m, n) at f ≥ 0. */
  static BetaPoint ofF(int m, int n, double f) {
    if (f == Double.POSITIVE_INFINITY) {
      return of(1);
    }
    DoubleDouble ratio = DoubleDouble.quotient(n, m);
    DoubleDouble total = ratio.add(f);
    return new BetaPoint(DoubleDouble.of(f).divide(total), ratio.divide(total));
  }

  BetaPoint swapped() {
    return new BetaPoint(y, x);
  }
}

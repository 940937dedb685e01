package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;
import java.util.function.IntFunction;

/** The form of all Tjur's series: a first term, and the ratio of each term to the one before. */
final class TjurSeries {
  /** His strictest stopping rule, here relative to the sum so that small tails keep digits. */
  private static final double NEGLIGIBLE = 1e-25;

  /** Far more than any covered argument needs, which is under 50,000. */
  private static final int MAX_TERMS = 1_000_000;

  private static final double LOG_OF_LEAST_DOUBLE = -745;

  private TjurSeries() {}

  /** Sums from the logarithm of the first term; {@code ratio} gives term k over term k − 1. */
  static DoubleDouble sum(DoubleDouble logFirst, IntFunction<DoubleDouble> ratio) {
    if (logFirst.hi() < LOG_OF_LEAST_DOUBLE) {
      return DoubleDouble.ZERO;
    }
    DoubleDouble term = DoubleDouble.ONE;
    DoubleDouble sum = DoubleDouble.ONE;
    for (int k = 1; k <= MAX_TERMS; k++) {
      term = term.multiply(ratio.apply(k));
      sum = sum.add(term);
      if (Math.abs(term.hi()) <= NEGLIGIBLE * Math.abs(sum.hi())) {
        return logFirst.exp().multiply(sum);
      }
    }
    throw new ArithmeticException("Tjur's series did not converge in " + MAX_TERMS + " terms");
  }
}

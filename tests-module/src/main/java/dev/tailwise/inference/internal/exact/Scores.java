package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.Alternative;
import java.util.DoubleSummaryStatistics;

/** Steps on the whole-number scores that rank tests count with. */
public final class Scores {
  private Scores() {}

  /** Returns the greatest common divisor of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the greatest common divisor of the scores' differences, or 0 if all are equal. */
  public static long step(long[] scores) {
    long divisor = 0;
    for (long score : scores) {
      divisor = gcd(Math.abs(score - scores[0]), divisor);
    }
    return divisor;
  }

  /**
   * Returns whether a statistic's excess over its mean is at least as extreme as the observed one.
   */
  public static boolean isAsExtreme(double excess, double observed, Alternative alternative) {
    return switch (alternative) {
      case TWO_SIDED -> Math.abs(excess) >= Math.abs(observed);
      case LESS -> excess <= observed;
      case GREATER -> excess >= observed;
    };
  }

  /** Returns the logarithm of the number of ways to deal items into groups of these sizes. */
  public static double logMultinomial(long[] sizes) {
    DoubleSummaryStatistics log = new DoubleSummaryStatistics();
    long dealt = 0;
    for (long size : sizes) {
      long fewer = Math.min(size, dealt);
      dealt += size;
      for (long i = 0; i < fewer; i++) {
        log.accept(Math.log((double) (dealt - i) / (double) (fewer - i)));
      }
    }
    return log.getSum();
  }

  /** Sorts a few scores in place, without the overhead of a general sort. */
  public static void sort(long[] scores, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long score = scores[i];
      int at = i;
      for (; at > from && scores[at - 1] > score; at--) {
        scores[at] = scores[at - 1];
      }
      scores[at] = score;
    }
  }
}

package dev.tailwise.inference.counts.internal;

import java.util.function.ToLongFunction;

/**
 * Logarithms of multinomial coefficients, in fixed point. The logarithm of a product is the sum of
 * those of its primes, so coefficients that are equal have equal logarithms to the last bit, and
 * paths of equal probability can be merged.
 */
final class WholeLogs {
  /** Larger numbers are not factored. They seldom make equal products. */
  private static final int FACTORED_BELOW = 1 << 14;

  private final int most;
  private final double scale;
  private final long[] logs;
  private final long[] factorials;

  /**
   * Prepares for splits of totals up to n in which all parts but the last add up to at most {@code
   * most}.
   */
  WholeLogs(long n, int most) {
    this.most = most;
    scale = Math.scalb(1.0, 59 - Math.getExponent(1 + most * Math.log((double) n)));
    logs = new long[(int) Math.min(n + 1, FACTORED_BELOW)];
    for (int prime = 2; prime < logs.length; prime++) {
      if (logs[prime] == 0) {
        long log = Math.round(scale * Math.log(prime));
        for (int power = prime; power < logs.length; power *= prime) {
          for (int multiple = power; multiple < logs.length; multiple += power) {
            logs[multiple] += log;
          }
        }
      }
    }
    factorials = new long[most + 1];
    for (int k = 1; k <= most; k++) {
      factorials[k] = factorials[k - 1] + log(k);
    }
  }

  /** Returns the function from a split of this total to the logarithm of its coefficient. */
  ToLongFunction<long[]> ofSplits(long total) {
    long[] falling = new long[(int) Math.min(total, most) + 1];
    for (int k = 1; k < falling.length; k++) {
      falling[k] = falling[k - 1] + log(total - k + 1);
    }
    return parts -> {
      long log = falling[(int) (total - parts[parts.length - 1])];
      for (int i = 0; i < parts.length - 1; i++) {
        log -= factorials[(int) parts[i]];
      }
      return log;
    };
  }

  /** Returns the number that has this logarithm. */
  double exp(long log) {
    return Math.exp((double) log / scale);
  }

  /**
   * Returns how far the rounding of numbers that were not factored can set equal products apart.
   */
  long tolerance() {
    return 4L * most;
  }

  private long log(long k) {
    return k < logs.length ? logs[(int) k] : Math.round(scale * Math.log((double) k));
  }
}

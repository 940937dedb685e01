package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/**
 * Elderton's finite series (1902) for the chi-square upper tail, which is also Hill and Pike's
 * recurrence: with h = x/2, the sum of e⁻ʰ hᵃ / Γ(a + 1) for a = df/2 − 1, df/2 − 2, … ≥ 0. That is
 * the whole tail for an even df; for an odd df the caller adds the tail on one degree of freedom.
 */
final class Elderton {
  private Elderton() {}

  /** The series, each term from the one before. It needs e⁻ʰ within the range of a double. */
  static double series(int df, double x) {
    double half = x / 2;
    boolean even = df % 2 == 0;
    double term = Math.exp(-half) * (even ? 1 : 2 * Math.sqrt(half / Math.PI));
    double sum = 0;
    for (double a = even ? 1 : 1.5; a <= df / 2.0 && term > 0; a++) {
      sum += term;
      term *= half / a;
    }
    return sum;
  }

  /** The same series with each term kept as its logarithm: Hill and Pike's branch for large x. */
  static double seriesByLogarithms(int df, double x) {
    double half = x / 2;
    boolean even = df % 2 == 0;
    // The logarithm climbs from −h to near 0, so in a double it would keep the rounding of h.
    DoubleDouble logTerm =
        DoubleDouble.of(-half).add(even ? 0 : Math.log(2 * Math.sqrt(half / Math.PI)));
    double sum = 0;
    for (double a = even ? 1 : 1.5; a <= df / 2.0; a++) {
      sum += Math.exp(logTerm.hi());
      logTerm = logTerm.add(Math.log(half / a));
    }
    return sum;
  }
}

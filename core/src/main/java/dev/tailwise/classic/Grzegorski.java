package dev.tailwise.classic;

/** Grzegórski's Algorithm 15 (1971): the exact F distribution, by the parity of n and m. */
final class Grzegorski {
  private Grzegorski() {}

  /** His H(n, m, x) and its complement. When both are even he takes the shorter sum. */
  static Tails fisherF(int n, int m, double f) {
    BetaPoint point = BetaPoint.ofF(n, m, f);
    if (n % 2 == 0 && (m % 2 == 1 || n < m)) {
      return FiniteSums.evenDenominator(m, n, point.swapped()).swapped();
    }
    return m % 2 == 0 ? FiniteSums.evenDenominator(n, m, point) : FiniteSums.bothOdd(n, m, point);
  }
}

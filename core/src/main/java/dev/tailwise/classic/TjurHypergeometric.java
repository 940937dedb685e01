package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;

/**
 * Tjur's hypergeometric tails: unnormalised masses are summed outward from the mode in both
 * directions, each into its tail, and the tails are divided by their total.
 */
final class TjurHypergeometric {
  /** Relative to the mass at the mode. */
  private static final double NEGLIGIBLE = 1e-25;

  private final double successes;
  private final double failures;
  private final double draws;

  TjurHypergeometric(long population, long successes, long draws) {
    this.successes = (double) successes;
    this.failures = (double) (population - successes);
    this.draws = (double) draws;
  }

  Tails tails(double x) {
    DoubleDouble lower = DoubleDouble.ZERO;
    DoubleDouble upper = DoubleDouble.ZERO;
    double mode = Math.floor((draws + 1) * (successes + 1) / (successes + failures + 2));
    for (int direction : new int[] {1, -1}) {
      // Each walk ends at the edge of the support, if not before: the ratio is 0 there.
      double k = direction > 0 ? mode : mode - 1;
      DoubleDouble mass = direction > 0 ? DoubleDouble.ONE : ratio(mode, direction);
      for (; mass.hi() > NEGLIGIBLE; k += direction) {
        if (k <= x) {
          lower = lower.add(mass);
        } else {
          upper = upper.add(mass);
        }
        mass = mass.multiply(ratio(k, direction));
      }
    }
    DoubleDouble total = lower.add(upper);
    return new Tails(lower.divide(total).hi(), upper.divide(total).hi());
  }

  /** The mass at the next point in that direction over the mass at k. */
  private DoubleDouble ratio(double k, int direction) {
    double left = direction > 0 ? k : k - 1;
    double rising = (successes - left) * (draws - left);
    double falling = (left + 1) * (failures - draws + left + 1);
    return direction > 0
        ? DoubleDouble.quotient(rising, falling)
        : DoubleDouble.quotient(falling, rising);
  }
}

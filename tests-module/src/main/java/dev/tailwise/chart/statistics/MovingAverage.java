package dev.tailwise.chart.statistics;

import dev.tailwise.internal.Require;
import java.util.Arrays;

/**
 * The average Z = λx + (1 − λ)Z of standardised deviations, in units of its steady-state standard
 * deviation.
 */
final class MovingAverage {
  private final double lambda;

  /** The average so far, which starts at the mean. */
  private double[] value;

  /** Its variance as a fraction of the steady-state one: 1 − (1 − λ)²ⁱ after i points. */
  private double varianceFraction;

  MovingAverage(int variables, double lambda) {
    this.lambda = lambda;
    value = new double[variables];
  }

  /** Writes the average that a new point's deviations would give, and returns that. */
  double[] next(double[] z, double[] next) {
    double weight = Math.sqrt(gain());
    for (int i = 0; i < z.length; i++) {
      next[i] = weight * z[i] + (1 - lambda) * value[i];
    }
    return next;
  }

  /** Returns the factor from a point's own squared length to its part in the average's. */
  double gain() {
    return lambda * (2 - lambda);
  }

  /** Returns the same for a shift that has lasted. */
  double lastingGain() {
    return (2 - lambda) / lambda;
  }

  double nextVarianceFraction() {
    return gain() + (1 - gain()) * varianceFraction;
  }

  /** Moves on to the next average. */
  void keep(double[] next) {
    varianceFraction = nextVarianceFraction();
    System.arraycopy(next, 0, value, 0, next.length);
  }

  /** Returns the average, and then its variance fraction. */
  double[] memory() {
    double[] all = Arrays.copyOf(value, value.length + 1);
    all[value.length] = varianceFraction;
    return all;
  }

  void restore(double[] memory) {
    Require.that(
        memory.length == value.length + 1 && memory[value.length] >= 0 && memory[value.length] <= 1,
        "\"memory\" does not fit the chart");
    varianceFraction = memory[value.length];
    value = Arrays.copyOf(memory, value.length);
  }
}

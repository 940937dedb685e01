package dev.tailwise.chart;

import dev.tailwise.internal.Require;
import java.util.Arrays;

/**
 * The average Z = λx + (1 − λ)Z of standardised deviations, in units of its steady-state standard
 * deviation.
 */
final class MovingAverage {
  private final double lambda;

  /** The average so far, which starts at the mean. The array is replaced, never changed. */
  private double[] value;

  /** Its variance as a fraction of the steady-state one: 1 − (1 − λ)²ⁱ after i points. */
  private double varianceFraction;

  MovingAverage(int variables, double lambda) {
    this.lambda = lambda;
    value = new double[variables];
  }

  /** Turns a new point's deviations into the next average, and returns that. */
  double[] next(double[] z) {
    double weight = Math.sqrt(lambda * (2 - lambda));
    for (int i = 0; i < z.length; i++) {
      z[i] = weight * z[i] + (1 - lambda) * value[i];
    }
    return z;
  }

  double nextVarianceFraction() {
    double gain = lambda * (2 - lambda);
    return gain + (1 - gain) * varianceFraction;
  }

  /** Moves on to the next average, unless its point is to have no effect on later ones. */
  void keep(double[] next, Statistic.Role role) {
    if (role == Statistic.Role.NEW || role == Statistic.Role.IN_ESTIMATE) {
      varianceFraction = nextVarianceFraction();
      value = next;
    }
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

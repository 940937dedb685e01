package dev.tailwise.special;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A fast stand-in for a smooth, costly logarithm on [0, 2^40), right to about 1e-15 of its size.
 *
 * <p>It is a Chebyshev series on each of [0, 1], [1, 2], [2, 4] and so on, with a panel halved
 * where one series is not enough. A panel is fitted when first used. Its series does not depend on
 * the order of calls, so threads that race to fit it store equal values and need no lock.
 */
public final class LogInterpolant {
  private static final int OCTAVES = 40;
  private static final int MAX_DEPTH = 48;
  private static final double TOLERANCE = 2e-15;

  private final DoubleUnaryOperator function;
  private final double leastSize;
  private final @Nullable Panel[] octaves = new Panel[OCTAVES + 1];

  /**
   * Wraps a function, which is not called yet.
   *
   * @param leastSize the size that a smaller value counts as, when its error is judged
   */
  public LogInterpolant(DoubleUnaryOperator function, double leastSize) {
    this.function = function;
    this.leastSize = leastSize;
  }

  /** {@return the value at x} */
  public double at(double x) {
    int index = Math.max(0, Math.getExponent(x) + 1);
    double to = (double) (1L << index);
    double from = index == 0 ? 0 : to / 2;
    @Nullable Panel[] slots = octaves;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      Panel panel = slots[index];
      if (panel == null) {
        panel = fit(from, to);
        slots[index] = panel;
      }
      double middle = (from + to) / 2;
      if (panel.halves.length == 0) {
        return Chebyshev.evaluate(panel.series, (x - middle) / (to - middle));
      }
      slots = panel.halves;
      index = x < middle ? 0 : 1;
      from = index == 0 ? from : middle;
      to = index == 0 ? middle : to;
    }
    throw new ArithmeticException("An interpolation did not converge at " + x);
  }

  private Panel fit(double from, double to) {
    double[] values = new double[Chebyshev.DEGREE + 1];
    values[0] = function.applyAsDouble(to);
    values[Chebyshev.DEGREE] = function.applyAsDouble(from);
    double first = Math.abs(values[0]);
    double last = Math.abs(values[Chebyshev.DEGREE]);
    // Rounding errors of the large values of a panel would swamp its small ones.
    if (Math.max(first, last) > 8 * Math.max(2 * leastSize, Math.min(first, last))) {
      return new Panel(new double[0], new Panel[2]);
    }
    for (int j = 1; j < Chebyshev.DEGREE; j++) {
      values[j] = function.applyAsDouble(Chebyshev.node(j, from, to));
    }
    double size = Math.max(leastSize, Math.max(first, last));
    double offset = values[Chebyshev.DEGREE / 2];
    Arrays.setAll(values, j -> values[j] - offset);
    if (!(Chebyshev.remainder(values) <= TOLERANCE * size)) {
      return new Panel(new double[0], new Panel[2]);
    }
    double[] series = new double[Chebyshev.DEGREE + 1];
    Arrays.setAll(series, k -> Chebyshev.coefficient(k, values));
    series[0] += offset;
    int length = series.length;
    while (length > 1 && Math.abs(series[length - 1]) < TOLERANCE / 8 * size) {
      length--;
    }
    return new Panel(Arrays.copyOf(series, length), new Panel[0]);
  }

  /** Either a series or two halves. The fields are final so that a race publishes them whole. */
  private static final class Panel {
    final double[] series;
    final @Nullable Panel[] halves;

    Panel(double[] series, @Nullable Panel[] halves) {
      this.series = series;
      this.halves = halves;
    }
  }
}

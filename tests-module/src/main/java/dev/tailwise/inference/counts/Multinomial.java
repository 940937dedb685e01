package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact multinomial test: the probability of all outcomes no likelier than the observed one.
 *
 * <p>Each cell's count is binomial, given those before it. Where even the likeliest way to fill the
 * remaining cells is unlikely enough, a whole binomial tail is added at once, so only outcomes that
 * are likelier than the observed one are ever visited.
 */
final class Multinomial {
  private static final int MAX_CELLS = 100;
  private static final int MAX_STEPS = 2_000_000;

  /** The likeliest way to fill the cells from some cell on. */
  private record Mode(long firstCount, double log) {}

  private record Remainder(int cell, long count) {}

  /** The expected counts, ascending, so that no conditional probability is above one half. */
  private final double[] weights;

  private final double[] remainingWeights;
  private final Map<Remainder, Mode> modes = new HashMap<>();
  private int steps;

  private Multinomial(double[] weights) {
    this.weights = weights;
    remainingWeights = weights.clone();
    for (int i = weights.length - 2; i >= 0; i--) {
      remainingWeights[i] += remainingWeights[i + 1];
    }
  }

  static PValue pValue(List<CellCount> cells, long total) {
    requireFeasible(cells.size() <= MAX_CELLS && total < 1L << 53);
    List<CellCount> ascending =
        cells.stream().sorted(Comparator.comparingDouble(CellCount::expected)).toList();
    Multinomial test =
        new Multinomial(ascending.stream().mapToDouble(CellCount::expected).toArray());
    long[] observed = ascending.stream().mapToLong(CellCount::observed).toArray();
    return test.tailProbability(
        0, total, ExactTails.threshold(test.logProbability(0, total, observed)));
  }

  /** Returns whether the steps would be few enough even if every outcome had to be visited. */
  static boolean isSurelyFeasible(int cells, long total) {
    double steps = 1;
    for (int i = 1; i <= cells - 2 && steps <= MAX_STEPS; i++) {
      steps *= (total + 1.0 + i) / i;
    }
    return cells <= MAX_CELLS && total < 1L << 53 && steps <= MAX_STEPS;
  }

  /**
   * Returns the total probability of the ways to put {@code count} observations in the cells from
   * {@code cell} on whose log probability is at most the threshold.
   */
  private PValue tailProbability(int cell, long count, double threshold) {
    requireFeasible(++steps <= MAX_STEPS);
    Binomial here = conditional(cell, count);
    ExactTails.Run run =
        ExactTails.likelier(
            x -> here.logDensity((double) x) + mode(cell + 1, count - x).log(),
            threshold,
            0,
            mode(cell, count).firstCount(),
            count);
    PValue sum = ExactTails.outside(here, run);
    for (long x = run.first(); x <= run.last() && cell < weights.length - 2; x++) {
      double log = here.logDensity((double) x);
      sum =
          ExactTails.sum(
              sum, PValue.ofLog(log + tailProbability(cell + 1, count - x, threshold - log).log()));
    }
    return sum;
  }

  private Mode mode(int cell, long count) {
    return cell == weights.length - 1
        ? new Mode(count, 0)
        : modes.computeIfAbsent(new Remainder(cell, count), this::findMode);
  }

  /**
   * Rounds every expected count down, then adds each remaining observation to the cell where it
   * gives the greatest probability.
   */
  private Mode findMode(Remainder rest) {
    long[] counts = new long[weights.length];
    long left = rest.count();
    for (int i = rest.cell(); i < weights.length; i++) {
      counts[i] =
          Math.min(left, (long) (rest.count() * (weights[i] / remainingWeights[rest.cell()])));
      left -= counts[i];
    }
    for (; left > 0; left--) {
      int best = rest.cell();
      for (int i = best + 1; i < weights.length; i++) {
        best = weights[i] / (counts[i] + 1.0) > weights[best] / (counts[best] + 1.0) ? i : best;
      }
      counts[best]++;
    }
    return new Mode(counts[rest.cell()], logProbability(rest.cell(), rest.count(), counts));
  }

  private double logProbability(int firstCell, long total, long[] counts) {
    double log = 0;
    long left = total;
    for (int i = firstCell; i < weights.length - 1; i++) {
      log += conditional(i, left).logDensity((double) counts[i]);
      left -= counts[i];
    }
    return log;
  }

  private Binomial conditional(int cell, long count) {
    return Binomial.of(count, weights[cell] / remainingWeights[cell]);
  }

  private static void requireFeasible(boolean feasible) {
    Degenerate.unless(
        feasible,
        Reason.TOO_LARGE,
        "the exact test has too many outcomes to sum here",
        Advice.APPROXIMATE_P_VALUE);
  }
}

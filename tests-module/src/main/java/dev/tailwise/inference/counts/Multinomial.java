package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The exact multinomial test: the probability of all outcomes no likelier than the observed one.
 *
 * <p>Each cell's count is binomial, given those before it. Where even the likeliest way to fill the
 * remaining cells is unlikely enough, a whole binomial tail is added at once, so only outcomes that
 * are likelier than the observed one are ever visited.
 */
final class Multinomial implements Arrangements {
  /** The most visits. Counting so many beforehand takes a fraction of a second. */
  static final int MAX_VISITS = 2_000_000;

  private static final int MAX_CELLS = 100;
  private static final double VISIT_COST = 2000;

  /** The likeliest way to fill the cells from some cell on. */
  private record Mode(long firstCount, double log) {}

  /** The observations that are left for the cells from some cell on. */
  private final class Remainder {
    private final int cell;
    private final long count;
    private final Binomial law;
    private final Mode mode;

    /** What {@link #logOfBest} has found so far. */
    private @Nullable StateWeights known;

    Remainder(int cell, long count) {
      this.cell = cell;
      this.count = count;
      law = conditional(cell, count);
      mode = findMode(cell, count);
    }

    /**
     * Returns the counts of this cell that can be completed with a log probability above a
     * threshold.
     */
    ExactTails.Run likelierThan(double threshold) {
      return ExactTails.likelier(this::logOfBest, threshold, 0, mode.firstCount(), count);
    }

    boolean isLast() {
      return cell == weights.length - 2;
    }

    Remainder after(long x) {
      return remainder(cell + 1, count - x);
    }

    private double logOfBest(long x) {
      if (isLast()) {
        return law.logDensity((double) x);
      } else if (known == null) {
        known = new StateWeights();
      }
      double log = known.weight(x);
      if (log == 0) {
        log = law.logDensity((double) x) + after(x).mode.log();
        known.add(x, log);
      }
      return log;
    }
  }

  /** The expected counts, ascending, so that no conditional probability is above one half. */
  private final double[] weights;

  private final double[] remainingWeights;
  private final long[] observed;
  private final long total;
  private final long mostVisits;
  private final List<Map<Long, Remainder>> remainders = new ArrayList<>();

  /** Takes the cells, and the number of visits beyond which the cost counts as infinite. */
  Multinomial(List<CellCount> cells, long mostVisits) {
    List<CellCount> ascending =
        cells.stream().sorted(Comparator.comparingDouble(CellCount::expected)).toList();
    weights = ascending.stream().mapToDouble(CellCount::expected).toArray();
    observed = ascending.stream().mapToLong(CellCount::observed).toArray();
    total = Arrays.stream(observed).sum();
    this.mostVisits = mostVisits;
    remainingWeights = weights.clone();
    for (int i = weights.length - 2; i >= 0; i--) {
      remainingWeights[i] += remainingWeights[i + 1];
      remainders.add(new HashMap<>());
    }
  }

  @Override
  public double cost() {
    long visits =
        weights.length <= MAX_CELLS && ExactTails.isCountable(total)
            ? 1 + visitsBelow(remainder(0, total), threshold(), mostVisits)
            : Long.MAX_VALUE;
    return visits <= mostVisits ? (double) visits * VISIT_COST : Double.POSITIVE_INFINITY;
  }

  @Override
  public PValue count() {
    return tailProbability(remainder(0, total), threshold());
  }

  @Override
  public Sampler sampler() {
    if (!ExactTails.isCountable(total)) {
      return new Sampler(Double.POSITIVE_INFINITY, random -> true);
    }
    double threshold = threshold();
    return new Sampler(
        Arrays.stream(weights).limit(weights.length - 1L).map(Draws::countCost).sum(),
        random -> {
          double log = 0;
          long left = total;
          for (int i = 0; i < weights.length - 1 && left > 0; i++) {
            Binomial law = conditional(i, left);
            long x = Draws.count(law, random);
            log += law.logDensity((double) x);
            left -= x;
          }
          return log <= threshold;
        });
  }

  private double threshold() {
    return ExactTails.threshold(logProbability(0, total, observed));
  }

  /** Counts the visits that {@link #tailProbability} makes, without their sums, up to a limit. */
  private long visitsBelow(Remainder rest, double threshold, long limit) {
    if (rest.isLast()) {
      return 0;
    }
    ExactTails.Run run = rest.likelierThan(threshold);
    long visits = run.last() - run.first() + 1;
    for (long x = run.first();
        x <= run.last() && visits <= limit && rest.cell < weights.length - 3;
        x++) {
      Remainder next = rest.after(x);
      visits +=
          visitsBelow(next, threshold - (rest.logOfBest(x) - next.mode.log()), limit - visits);
    }
    return visits;
  }

  /**
   * Returns the probability of the ways to place a remainder whose logarithm is at most the
   * threshold.
   */
  private PValue tailProbability(Remainder rest, double threshold) {
    ExactTails.Run run = rest.likelierThan(threshold);
    PValue sum = ExactTails.outside(rest.law, run);
    for (long x = run.first(); x <= run.last() && !rest.isLast(); x++) {
      double log = rest.law.logDensity((double) x);
      sum =
          ExactTails.sum(
              sum, PValue.ofLog(log + tailProbability(rest.after(x), threshold - log).log()));
    }
    return sum;
  }

  private Remainder remainder(int cell, long count) {
    return remainders.get(cell).computeIfAbsent(count, left -> new Remainder(cell, left));
  }

  /**
   * Rounds every expected count down, then adds each remaining observation to the cell where it
   * gives the greatest probability.
   */
  private Mode findMode(int cell, long count) {
    long[] counts = new long[weights.length];
    long left = count;
    for (int i = cell; i < weights.length; i++) {
      counts[i] = Math.min(left, (long) (count * (weights[i] / remainingWeights[cell])));
      left -= counts[i];
    }
    for (; left > 0; left--) {
      int best = cell;
      for (int i = best + 1; i < weights.length; i++) {
        best = weights[i] / (counts[i] + 1.0) > weights[best] / (counts[best] + 1.0) ? i : best;
      }
      counts[best]++;
    }
    return new Mode(counts[cell], logProbability(cell, count, counts));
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
}

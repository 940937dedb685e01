package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.internal.Bisection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The 2×2 tables that share the totals of each stratum, ordered by the sum of their first cells
 * (Birch, 1964). For two sides the exact p-value takes the sums that are no likelier than the
 * observed one, and a simulation those that are as far from the mean.
 */
record StratumArrangements(List<Fourfold> strata, Alternative alternative) implements Arrangements {
  /** The steps of one product of probabilities that are held as logarithms. */
  private static final double PRODUCT_COST = 15;

  private static final double MAX_SUMS = 1e7;

  @Override
  public double cost() {
    double cost = 0;
    double sums = 1;
    for (Fourfold table : strata) {
      double values = (double) (highest(table) - lowest(table) + 1);
      cost += values * (Draws.countCost(0) + sums * PRODUCT_COST);
      sums += values - 1;
    }
    return sums <= MAX_SUMS ? cost : Double.POSITIVE_INFINITY;
  }

  @Override
  public PValue count() {
    double[] logs = logProbabilities();
    int excess = excess();
    double threshold =
        ExactTails.threshold(logs[excess]) + strata.size() * Math.ulp(logs[excess] - 1);
    PValue sum = PValue.of(0);
    for (int i = 0; i < logs.length; i++) {
      if (alternative == Alternative.TWO_SIDED
          ? logs[i] <= threshold
          : Scores.isAsExtreme(i, excess, alternative)) {
        sum = ExactTails.sum(sum, PValue.ofLog(Math.min(0, logs[i])));
      }
    }
    return sum;
  }

  @Override
  public Sampler sampler() {
    List<Hypergeometric> laws = strata.stream().map(Fourfold::firstCell).toList();
    double observed =
        strata.stream()
            .mapToDouble(table -> table.crossDifference().doubleValue() / (double) table.total())
            .sum();
    // The opposite excess is as extreme, although rounding may make it seem a little less so.
    double limit =
        alternative == Alternative.TWO_SIDED ? Math.max(0, Math.abs(observed) - 1e-9) : observed;
    return new Sampler(
        1 + laws.stream().mapToDouble(law -> Draws.countCost(law.variance())).sum(),
        random -> {
          long change = 0;
          for (int k = 0; k < laws.size(); k++) {
            change += Draws.count(laws.get(k), random) - strata.get(k).a();
          }
          return Scores.isAsExtreme(observed + (double) change, limit, alternative);
        });
  }

  /**
   * Returns Cornfield's exact interval of the common odds ratio. Call it only if the cost is
   * finite.
   */
  Interval interval(double confidence) {
    double tail = Means.tailOutside(alternative, confidence);
    double[] logs = logProbabilities();
    double[] reversed =
        IntStream.range(0, logs.length).mapToDouble(i -> logs[logs.length - 1 - i]).toArray();
    return Interval.of(
        alternative == Alternative.LESS ? 0 : lowerEnd(logs, excess(), tail),
        alternative == Alternative.GREATER
            ? Double.POSITIVE_INFINITY
            : 1 / lowerEnd(reversed, logs.length - 1 - excess(), tail),
        confidence);
  }

  /**
   * Returns the odds ratio at which a sum at least as large as the observed one has the tail's
   * probability.
   */
  private static double lowerEnd(double[] logs, int observed, double tail) {
    DoublePredicate isTailBelow =
        ratio -> {
          double logRatio = Math.log(ratio);
          double[] sums = new double[2];
          for (int i = 0; i < logs.length; i++) {
            sums[i < observed ? 0 : 1] +=
                Math.exp(logs[i] - logs[observed] + (i - observed) * logRatio);
          }
          return sums[1] * (1 - tail) < sums[0] * tail;
        };
    return observed == 0
        ? 0
        : Bisection.edge(isTailBelow, 1 / Fourfold.EXTREME_RATIO, Fourfold.EXTREME_RATIO);
  }

  /** Returns the log probability of each sum, from the least. */
  private double[] logProbabilities() {
    double[] logs = {0};
    for (Fourfold table : strata) {
      Hypergeometric law = table.firstCell();
      logs =
          convolved(
              logs,
              LongStream.rangeClosed(lowest(table), highest(table))
                  .mapToDouble(a -> law.logDensity((double) a))
                  .toArray());
    }
    return logs;
  }

  /** Returns the observed sum less the least. */
  private int excess() {
    return (int) strata.stream().mapToLong(table -> table.a() - lowest(table)).sum();
  }

  /** Returns the log probabilities of the sum of two counts, from theirs. */
  private static double[] convolved(double[] first, double[] second) {
    double[] logs = new double[first.length + second.length - 1];
    for (int sum = 0; sum < logs.length; sum++) {
      int from = Math.max(0, sum - first.length + 1);
      int to = Math.min(sum, second.length - 1);
      double largest = Double.NEGATIVE_INFINITY;
      for (int i = from; i <= to; i++) {
        largest = Math.max(largest, first[sum - i] + second[i]);
      }
      double total = 0;
      for (int i = from; i <= to; i++) {
        total += Math.exp(first[sum - i] + second[i] - largest);
      }
      logs[sum] = largest + Math.log(total);
    }
    return logs;
  }

  private static long lowest(Fourfold table) {
    return table.a() - Math.min(table.a(), table.d());
  }

  private static long highest(Fourfold table) {
    return table.a() + Math.min(table.b(), table.c());
  }
}

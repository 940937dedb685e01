package dev.tailwise.inference.rank;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The ways to order each subject's ranks among the conditions, ordered by Friedman's statistic.
 *
 * <p>Subjects are added one at a time, and a state is the sorted list of the conditions' rank sums.
 * With two conditions this is the sign test.
 */
final class SubjectArrangements implements Arrangements {
  private final int conditions;

  /** Each subject's doubled ranks, ascending, less the least of them and in steps. */
  private final List<long[]> subjects;

  /** The sum of the squared differences of every two conditions' sums, in the same steps. */
  private final double observed;

  /**
   * Takes twice the ranks, ascending, of the subjects whose values are not all tied, and twice each
   * condition's sum of ranks.
   */
  SubjectArrangements(List<long[]> doubledRanks, long[] doubledSums) {
    conditions = doubledSums.length;
    long step = Math.max(1, doubledRanks.stream().mapToLong(Scores::step).reduce(0, Scores::gcd));
    // Subjects with coarse ranks come first, as their sums take fewer values.
    subjects =
        doubledRanks.stream()
            .map(ranks -> Arrays.stream(ranks).map(rank -> (rank - ranks[0]) / step).toArray())
            .sorted(Comparator.comparingLong(scores -> -Scores.step(scores)))
            .toList();
    observed =
        spread(Arrays.stream(doubledSums).map(sum -> (sum - doubledSums[0]) / step).toArray());
  }

  @Override
  public double cost() {
    if (conditions == 2 || subjects.isEmpty()) {
      return 0;
    }
    double cost = 0;
    double states = 1;
    double logOrders = 0;
    long range = 0;
    long step = 0;
    for (long[] scores : subjects) {
      double orders = Math.exp(logOrders(scores));
      cost += range == 0 ? 0 : states * orders * (StateWeights.ADD_COST + conditions * conditions);
      logOrders += Math.log(orders);
      step = Scores.gcd(step, Scores.step(scores));
      states =
          Math.min(
              range == 0 ? 1 : states * orders,
              sortedSums((double) (range + scores[conditions - 1]) / (double) step));
      range += scores[conditions - 1];
      if (cost > PValueChoice.MAX_COST
          || states > StateWeights.MAX_STATES
          || logOrders > MAX_LOG_RANGE
          || Math.pow(range + 1.0, conditions - 1) > 0x1p62) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return cost;
  }

  /** Estimates the sorted lists of sums from 0 to a range that have the commonest total. */
  private double sortedSums(double range) {
    double lists = 1;
    for (int i = 1; i <= conditions; i++) {
      lists *= (range + i) / i;
    }
    return 1 + lists / Math.sqrt(Math.PI * range * conditions * (range + conditions + 1) / 6);
  }

  @Override
  public PValue count() {
    if (observed == 0) {
      return PValue.of(1);
    } else if (conditions == 2) {
      double fewer = (subjects.size() - Math.sqrt(observed)) / 2;
      return PValue.lowerTail(Binomial.of(subjects.size(), 0.5), Math.rint(fewer)).times(2);
    }
    long radix = 1 + subjects.stream().mapToLong(scores -> scores[conditions - 1]).sum();
    StateWeights states = new StateWeights();
    states.add(key(subjects.get(0), radix), 1);
    long total = Arrays.stream(subjects.get(0)).sum();
    for (long[] scores : subjects.subList(1, subjects.size())) {
      states = add(states, total, scores, radix);
      total += Arrays.stream(scores).sum();
    }
    long grandTotal = total;
    return states.share(key -> spread(sums(key, grandTotal, radix)) >= observed);
  }

  private StateWeights add(StateWeights before, long total, long[] scores, long radix) {
    StateWeights after = new StateWeights();
    long[] next = new long[conditions];
    before.forEach(
        (key, ways) -> {
          long[] sums = sums(key, total, radix);
          long[] order = scores.clone();
          do {
            for (int j = 0; j < conditions; j++) {
              next[j] = sums[j] + order[j];
            }
            Scores.sort(next, 0, conditions);
            after.add(key(next, radix), ways);
          } while (nextOrder(order));
        });
    return after;
  }

  @Override
  public Sampler sampler() {
    long[][] orders = subjects.stream().map(long[]::clone).toArray(long[][]::new);
    return new Sampler(
        (1.0 + orders.length) * conditions * Draws.SHUFFLE_COST,
        random -> {
          long[] sums = new long[conditions];
          for (long[] order : orders) {
            Draws.shuffle(order, conditions, random);
            for (int j = 0; j < conditions; j++) {
              sums[j] += order[j];
            }
          }
          return spread(sums) >= observed;
        });
  }

  /** Returns k·Σ(s − s₀)² − (Σ(s − s₀))², which no shift of the sums changes. */
  private static double spread(long[] sums) {
    double total = 0;
    double squares = 0;
    for (long sum : sums) {
      double difference = (double) (sum - sums[0]);
      total += difference;
      squares += difference * difference;
    }
    return sums.length * squares - total * total;
  }

  /** Packs all sums but the last, which the total gives. */
  private long key(long[] sums, long radix) {
    long key = 0;
    for (int j = conditions - 2; j >= 0; j--) {
      key = key * radix + sums[j];
    }
    return key;
  }

  private long[] sums(long key, long total, long radix) {
    long[] sums = new long[conditions];
    sums[conditions - 1] = total;
    long rest = key;
    for (int j = 0; j < conditions - 1; j++) {
      sums[j] = rest % radix;
      rest /= radix;
      sums[conditions - 1] -= sums[j];
    }
    return sums;
  }

  /** Returns the logarithm of the number of distinct orders of sorted scores. */
  private static double logOrders(long[] scores) {
    double log = 0;
    for (int i = 1, tied = 1; i < scores.length; i++) {
      tied = scores[i] == scores[i - 1] ? tied + 1 : 1;
      log += Math.log((i + 1.0) / tied);
    }
    return log;
  }

  /** Moves to the next order as in a dictionary, and returns whether there was one. */
  private static boolean nextOrder(long[] order) {
    int pivot = order.length - 2;
    while (pivot >= 0 && order[pivot] >= order[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int larger = order.length - 1;
    while (order[larger] <= order[pivot]) {
      larger--;
    }
    long moved = order[pivot];
    order[pivot] = order[larger];
    order[larger] = moved;
    Scores.sort(order, pivot + 1, order.length);
    return true;
  }
}

package dev.tailwise.inference.rank;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ways to deal ranks into several groups, ordered by Kruskal and Wallis's H.
 *
 * <p>The ranks are dealt one at a time. A state holds each group's count and sum so far; groups of
 * one size are interchangeable, so theirs are sorted. The commonest rank is never dealt, since it
 * fills whatever places are left.
 */
final class GroupArrangements implements Arrangements {
  /** Sums of squares that agree this closely differ by rounding alone. */
  private static final double TIE = 1e-13;

  /** The cost is added up from this many stages, evenly spaced. */
  private static final int STAGES_ESTIMATED = 12;

  private static final int MAX_DEALT = 3000;

  private final long[] doubledRanks;

  /** The sizes of the groups, ascending. */
  private final long[] sizes;

  private final double observed;
  private final long modalRank;
  private final long leastRank;
  private final long step;

  /** The sums of the first 0, 1, 2, … ranks to deal, each less the least and in steps. */
  private final long[] prefix;

  private final int dealt;

  /** Takes the groups' sizes in the order of the ranking's groups. */
  GroupArrangements(Ranking ranking, long[] groupSizes) {
    doubledRanks = ranking.doubledRanks();
    sizes = Arrays.stream(groupSizes).sorted().toArray();
    observed =
        IntStream.range(0, sizes.length)
                .mapToDouble(j -> term(ranking.doubledSum(j), groupSizes[j]))
                .sum()
            * (1 - TIE);
    modalRank = ranking.modalRank();
    long[] others = Arrays.stream(doubledRanks).filter(rank -> rank != modalRank).toArray();
    dealt = others.length;
    leastRank = dealt == 0 ? 0 : others[0];
    step = Math.max(1, Scores.step(others));
    prefix = new long[dealt + 1];
    for (int i = 0; i < dealt; i++) {
      prefix[i + 1] = prefix[i] + (others[i] - leastRank) / step;
    }
  }

  @Override
  public double cost() {
    if (dealt == 0) {
      return 0;
    }
    int k = sizes.length;
    double keys = 1;
    for (int j = 0; j < k - 1; j++) {
      keys *= (double) codes(j);
    }
    double logRange = Math.min(Scores.logMultinomial(sizes), dealt * Math.log(doubledRanks.length));
    if (keys > 0x1p62 || logRange > MAX_LOG_RANGE || dealt > MAX_DEALT) {
      return Double.POSITIVE_INFINITY;
    }
    double total = 0;
    for (int stage = 1; stage <= STAGES_ESTIMATED; stage++) {
      double states = statesAfter((int) Math.ceil((double) dealt * stage / STAGES_ESTIMATED));
      total += states > StateWeights.MAX_STATES ? Double.POSITIVE_INFINITY : states;
    }
    return total * dealt / STAGES_ESTIMATED * k * StateWeights.ADD_COST;
  }

  /** Estimates the states from the sums that each group but the last could have by itself. */
  private double statesAfter(int stage) {
    double[] byCount = {1};
    double symmetry = 1;
    int alike = 1;
    for (int j = 0; j < sizes.length - 1; j++) {
      int most = (int) Math.min(sizes[j], stage);
      double[] next = new double[Math.min(stage, byCount.length - 1 + most) + 1];
      for (int count = 0; count <= most; count++) {
        double sums = (double) (prefix[stage] - prefix[stage - count] - prefix[count] + 1);
        for (int before = 0; before < Math.min(byCount.length, next.length - count); before++) {
          next[before + count] += byCount[before] * sums;
        }
      }
      byCount = next;
      alike = sizes[j + 1] == sizes[j] ? alike + 1 : 1;
      symmetry *= alike;
    }
    return 1
        + Arrays.stream(byCount).skip(Math.max(0, stage - sizes[sizes.length - 1])).sum()
            / symmetry;
  }

  @Override
  public PValue count() {
    if (dealt == 0) {
      return PValue.of(1);
    }
    State state = new State();
    StateWeights states = new StateWeights();
    states.add(0, 1);
    for (int stage = 0; stage < dealt; stage++) {
      states = deal(states, stage, state);
    }
    return states.share(key -> state.read(key, dealt).sumOfSquares() >= observed);
  }

  private StateWeights deal(StateWeights before, int stage, State state) {
    StateWeights after = new StateWeights();
    long score = prefix[stage + 1] - prefix[stage];
    double places = doubledRanks.length - stage;
    before.forEach(
        (key, probability) -> {
          state.read(key, stage);
          for (int j = 0; j < sizes.length; j++) {
            long free = sizes[j] - state.count(j);
            if (free > 0) {
              after.add(state.keyWith(j, score), probability * (double) free / places);
            }
          }
        });
    return after;
  }

  @Override
  public Sampler sampler() {
    long[] ranks = doubledRanks.clone();
    int last = sizes.length - 1;
    int drawn = ranks.length - (int) sizes[last];
    return new Sampler(
        drawn * Draws.SHUFFLE_COST,
        random -> {
          Draws.shuffle(ranks, drawn, random);
          long left = ranks.length * (ranks.length + 1L);
          double squares = 0;
          for (int j = 0, at = 0; j < last; j++) {
            long sum = 0;
            for (long i = 0; i < sizes[j]; i++) {
              sum += ranks[at++];
            }
            squares += term(sum, sizes[j]);
            left -= sum;
          }
          return squares + term(left, sizes[last]) >= observed;
        });
  }

  /** Returns a group's part of the sum of squares between groups. */
  private double term(long doubledSum, long size) {
    double excess = (double) (doubledSum - size * (doubledRanks.length + 1L));
    return excess * excess / (double) size;
  }

  /** Returns one more than the greatest sum that a group can have. */
  private long sumRange(int group) {
    return prefix[dealt] - prefix[dealt - (int) Math.min(dealt, sizes[group])] + 1;
  }

  private long codes(int group) {
    return (Math.min(dealt, sizes[group]) + 1) * sumRange(group);
  }

  /**
   * One state, unpacked. A group's code is count·range + sum, and the key omits the last group's.
   */
  private final class State {
    private final int last = sizes.length - 1;
    private final long[] ranges =
        IntStream.rangeClosed(0, last).mapToLong(j -> sumRange(j)).toArray();
    private final long[] radices =
        IntStream.rangeClosed(0, last).mapToLong(j -> codes(j)).toArray();
    private final long[] counts = new long[sizes.length];
    private final long[] groups = new long[sizes.length];

    State read(long key, int stage) {
      long rest = key;
      long sumLeft = prefix[stage];
      counts[last] = stage;
      for (int j = last - 1; j >= 0; j--) {
        groups[j] = rest % radices[j];
        rest /= radices[j];
        counts[j] = groups[j] / ranges[j];
        counts[last] -= counts[j];
        sumLeft -= groups[j] - counts[j] * ranges[j];
      }
      groups[last] = counts[last] * ranges[last] + sumLeft;
      return this;
    }

    long count(int group) {
      return counts[group];
    }

    /**
     * Returns the key after a group is dealt a score, which moves it up among those of its size.
     */
    long keyWith(int group, long score) {
      long code = groups[group] + ranges[group] + score;
      int place = group;
      while (place < last && sizes[place + 1] == sizes[group] && groups[place + 1] < code) {
        place++;
      }
      long key = 0;
      for (int j = 0; j < last; j++) {
        key = key * radices[j] + (j == place ? code : groups[j >= group && j < place ? j + 1 : j]);
      }
      return key;
    }

    double sumOfSquares() {
      double squares = 0;
      for (int j = 0; j <= last; j++) {
        long dealtSum = counts[j] * leastRank + (groups[j] - counts[j] * ranges[j]) * step;
        squares += term(dealtSum + (sizes[j] - counts[j]) * modalRank, sizes[j]);
      }
      return squares;
    }
  }
}

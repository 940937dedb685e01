package dev.tailwise.inference.correlation;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.inference.internal.exact.Splits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to pair the x's with the y's, ordered by Spearman's or Kendall's sum.
 *
 * <p>The tied groups of one variable are filled in order, each from what the groups of the other
 * have left, and every such remainder has a tally of the sums so far. Without ties that makes 2ⁿ
 * remainders. Kendall's sum needs none if one variable is untied, since it then counts inversions.
 */
final class Pairings implements Arrangements {
  /** The tallies of one step may take 64 MB. */
  private static final double MAX_ENTRIES = 8e6;

  private static final double SPLIT_COST = 150;
  private static final double ENTRY_COST = 2;
  private static final int MAX_PAIRS = 2000;

  private final RankedPairs pairs;
  private final boolean kendall;
  private final Cosine observed;
  private final Alternative alternative;

  /** The variable whose remainders are kept, which is the one that has fewer, and the other. */
  private final TieGroups rows;

  private final TieGroups columns;

  Pairings(RankedPairs pairs, Coefficient coefficient, Cosine observed, Alternative alternative) {
    this.pairs = pairs;
    this.observed = observed;
    this.alternative = alternative;
    kendall = coefficient == Coefficient.KENDALL;
    boolean xFirst = logRemainders(pairs.x) <= logRemainders(pairs.y);
    rows = xFirst ? pairs.x : pairs.y;
    columns = xFirst ? pairs.y : pairs.x;
  }

  @Override
  public double cost() {
    double n = pairs.count();
    if (observed.isPerfect()) {
      return n;
    } else if (n > MAX_PAIRS || Scores.logMultinomial(rows.sizes()) > MAX_LOG_RANGE) {
      return Double.POSITIVE_INFINITY;
    } else if (countsInversions()) {
      return Math.pow(observed.xx().min(observed.yy()).doubleValue(), 2) * ENTRY_COST;
    } else if (logRemainders(rows) > Math.log(0x1p62)) {
      return Double.POSITIVE_INFINITY;
    }
    double range =
        kendall
            ? n * n
            : 2
                * Math.sqrt(observed.xx().doubleValue() * observed.yy().doubleValue())
                / (double) unit();
    double cost = 0;
    long used = 0;
    for (long size : columns.sizes()) {
      double entries = 1 + range * Math.pow((double) used / n, 2);
      double splits =
          Math.min(Splits.count(rows.sizes(), size), Math.pow(n - (double) used, (double) size));
      cost += Splits.count(rows.sizes(), used) * splits * (SPLIT_COST + entries * ENTRY_COST);
      used += size;
      if (Splits.count(rows.sizes(), used) * (1 + range * Math.pow((double) used / n, 2))
          > MAX_ENTRIES) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return cost;
  }

  @Override
  public PValue count() {
    if (observed.isPerfect()) {
      return ofPerfectOrder();
    }
    double sum = observed.xy().doubleValue();
    if (countsInversions()) {
      long untied = observed.xx().min(observed.yy()).longValue();
      return inversions()
          .share(count -> Scores.isAsExtreme((double) (untied - 2 * count), sum, alternative));
    }
    long offset = kendall ? 0 : -pairs.count() * rows.centredRanks()[0] * columns.centredRanks()[0];
    long unit = kendall ? 1 : unit();
    return sums()
        .share(score -> Scores.isAsExtreme((double) (offset + unit * score), sum, alternative));
  }

  @Override
  public Sampler sampler() {
    long[] pairing = pairs.pairing();
    ToDoubleFunction<long[]> statistic =
        kendall ? order -> (double) pairs.concordance(order) : pairs.rankProducts();
    double sum = statistic.applyAsDouble(pairing);
    return new Sampler(
        pairing.length * (Draws.SHUFFLE_COST + (kendall ? 5 * Math.log(pairing.length) : 3)),
        random -> {
          Draws.shuffle(pairing, pairing.length, random);
          return Scores.isAsExtreme(statistic.applyAsDouble(pairing), sum, alternative);
        });
  }

  /**
   * Only the pairings within ties do as well as a perfect order, and perhaps those of its reverse.
   */
  private PValue ofPerfectOrder() {
    if (alternative == Claims.side(-observed.xy().signum())) {
      return PValue.of(1);
    }
    long[] sizes = rows.sizes();
    boolean reversible =
        IntStream.range(0, sizes.length).allMatch(i -> sizes[i] == sizes[sizes.length - 1 - i]);
    return PValue.ofLog(-Scores.logMultinomial(sizes))
        .times(alternative == Alternative.TWO_SIDED && reversible ? 2 : 1);
  }

  private boolean countsInversions() {
    return kendall && !columns.hasTies();
  }

  /** Each tied group adds an independent number of inversions with those before it. */
  private Tally inversions() {
    Tally all = Tally.atZero();
    long before = 0;
    for (long size : rows.sizes()) {
      // By the number of the fewer kind that are placed, as the others are added one at a time.
      Tally[] ways =
          Stream.generate(Tally::atZero).limit(Math.min(size, before) + 1).toArray(Tally[]::new);
      for (long other = 1; other <= Math.max(size, before); other++) {
        for (int placed = 1; placed < ways.length; placed++) {
          ways[placed].add(ways[placed - 1], other, 1);
        }
      }
      all = all.plus(ways[ways.length - 1]);
      before += size;
    }
    return all;
  }

  private Tally sums() {
    long[] sizes = rows.sizes();
    long[] rowScores = scores(rows);
    long[] columnScores = scores(columns);
    Map<Long, Tally> tallies = Map.of(key(sizes, new long[sizes.length]), Tally.atZero());
    for (int j = 0; j < columnScores.length; j++) {
      long size = columns.sizes()[j];
      long columnScore = columnScores[j];
      Map<Long, Tally> next = new HashMap<>();
      tallies.forEach(
          (key, tally) -> {
            long[] left = remainder(key);
            long[] gains =
                kendall
                    ? concordances(left)
                    : Arrays.stream(rowScores).map(score -> score * columnScore).toArray();
            Splits.forEach(
                left,
                size,
                parts ->
                    next.computeIfAbsent(key(left, parts), added -> new Tally())
                        .add(tally, dot(gains, parts), orders(parts)));
          });
      tallies = next;
    }
    return tallies.values().iterator().next();
  }

  /** Returns what a new pair in each row adds: the earlier pairs below it less those above. */
  private long[] concordances(long[] left) {
    long[] gains = new long[left.length];
    long balance = Arrays.stream(left).sum() - pairs.count();
    for (int i = 0; i < left.length; i++) {
      long used = rows.sizes()[i] - left[i];
      gains[i] = balance + used;
      balance += 2 * used;
    }
    return gains;
  }

  private long key(long[] left, long[] taken) {
    long key = 0;
    for (int i = left.length - 1; i >= 0; i--) {
      key = key * (rows.sizes()[i] + 1) + left[i] - taken[i];
    }
    return key;
  }

  private long[] remainder(long key) {
    long[] left = new long[rows.sizes().length];
    long rest = key;
    for (int i = 0; i < left.length; i++) {
      left[i] = rest % (rows.sizes()[i] + 1);
      rest /= rows.sizes()[i] + 1;
    }
    return left;
  }

  /** Returns the step between Spearman's sums. */
  private long unit() {
    return Scores.step(rows.centredRanks()) * Scores.step(columns.centredRanks());
  }

  /** Returns the ranks less the least, in their own steps. */
  private static long[] scores(TieGroups values) {
    long[] ranks = values.centredRanks();
    long step = Scores.step(ranks);
    return Arrays.stream(ranks).map(rank -> (rank - ranks[0]) / step).toArray();
  }

  private static long dot(long[] gains, long[] parts) {
    long sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += gains[i] * parts[i];
    }
    return sum;
  }

  /** Returns the multinomial coefficient. */
  private static double orders(long[] parts) {
    double orders = 1;
    long placed = 0;
    for (long part : parts) {
      for (long i = 1; i <= part; i++) {
        orders = orders * (double) ++placed / (double) i;
      }
    }
    return orders;
  }

  private static double logRemainders(TieGroups values) {
    return Arrays.stream(values.sizes())
        .mapToDouble(size -> size == 1 ? Math.log(2) : Math.log(size + 1.0))
        .sum();
  }
}

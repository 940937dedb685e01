package dev.tailwise.inference.correlation;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.rank.internal.TwoGroupArrangements;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Pairs reduced to their order, with the sums that Spearman's and Kendall's coefficients need. */
final class RankedPairs {
  final TieGroups x;
  final TieGroups y;

  /** Each pair's group of x, with the pairs in the order of y. */
  private final long[] xByY;

  RankedPairs(TieGroups x, TieGroups y) {
    this.x = x;
    this.y = y;
    xByY = new long[x.count()];
    Arrays.setAll(xByY, i -> ((long) y.group(i) << Integer.SIZE) | x.group(i));
    Arrays.sort(xByY);
    Arrays.setAll(xByY, i -> (int) xByY[i]);
  }

  int count() {
    return xByY.length;
  }

  /** Returns a copy of each pair's group of x, with the pairs in the order of y. */
  long[] pairing() {
    return xByY.clone();
  }

  /**
   * Returns the pairings as the Mann–Whitney test sees them, if a variable has just two values.
   * Both coefficients then grow with the other's sum of ranks in the upper group.
   */
  Optional<Arrangements> asTwoGroups(Alternative alternative) {
    TieGroups binary = x.sizes().length == 2 ? x : y;
    TieGroups other = x.sizes().length == 2 ? y : x;
    if (binary.sizes().length != 2) {
      return Optional.empty();
    }
    long[] centred = other.centredRanks();
    long[] ranks =
        IntStream.range(0, count()).mapToLong(i -> centred[other.group(i)] + count() + 1).toArray();
    long upperSum = IntStream.range(0, count()).mapToLong(i -> binary.group(i) * ranks[i]).sum();
    Arrays.sort(ranks);
    return Optional.of(
        new TwoGroupArrangements(ranks, (int) binary.sizes()[1], upperSum, alternative));
  }

  /**
   * Returns the variance of Kendall's τ-b over all pairings, over what it would be without ties.
   */
  double inflationByTies() {
    double n = count();
    return varianceOfConcordance()
        / untied(x).multiply(untied(y)).doubleValue()
        / (2 * (2 * n + 5) / (9 * n * (n - 1)));
  }

  /** Returns the correlation of the centred, doubled ranks. */
  Cosine spearman() {
    long[] xRanks = x.centredRanks();
    long[] yRanks = y.centredRanks();
    Summary products = Summary.empty();
    for (int i = 0; i < count(); i++) {
      products.addDecimal(xRanks[x.group(i)] * yRanks[y.group(i)], 0);
    }
    return new Cosine(products.sum(), squaredRanks(x), squaredRanks(y));
  }

  /** Returns the concordant less the discordant pairs of pairs, and those untied in x and in y. */
  Cosine kendall() {
    return new Cosine(BigDecimal.valueOf(concordance(xByY)), untied(x), untied(y));
  }

  /** Returns a function that gives the sum of {@link #spearman} for any pairing, in doubles. */
  ToDoubleFunction<long[]> rankProducts() {
    long[] xRanks = x.centredRanks();
    long[] yRanks = y.centredRanks();
    return pairing -> {
      double products = 0;
      for (int group = 0, at = 0; group < yRanks.length; group++) {
        long sum = 0;
        for (long i = 0; i < y.sizes()[group]; i++) {
          sum += xRanks[(int) pairing[at++]];
        }
        products += (double) sum * (double) yRanks[group];
      }
      return products;
    };
  }

  /** Returns Kendall's S of a pairing in time n log n, by a Fenwick tree of the x's seen so far. */
  long concordance(long[] pairing) {
    int[] tree = new int[x.sizes().length + 1];
    long sum = 0;
    int start = 0;
    for (long size : y.sizes()) {
      int end = start + (int) size;
      for (int i = start; i < end; i++) {
        sum += below(tree, (int) pairing[i]) - (start - below(tree, (int) pairing[i] + 1));
      }
      for (int i = start; i < end; i++) {
        for (int node = (int) pairing[i] + 1; node < tree.length; node += node & -node) {
          tree[node]++;
        }
      }
      start = end;
    }
    return sum;
  }

  /**
   * Returns the variance of Kendall's S over all pairings. It is Kendall's (1970) formula with
   * ties, in the form of Daniels (1944), whose terms are not negative.
   */
  double varianceOfConcordance() {
    long n = count();
    BigDecimal pairs =
        Decimals.divide(Decimals.times(untied(x).multiply(untied(y)), 2), n * (n - 1));
    BigDecimal triples = triples(x).multiply(triples(y));
    return pairs
        .add(Decimals.divide(triples, Decimals.times(BigDecimal.valueOf(n * (n - 1)), n - 2)))
        .doubleValue();
  }

  private static BigDecimal triples(TieGroups values) {
    return squaredRanks(values).subtract(Decimals.times(untied(values), 2));
  }

  private static long below(int[] tree, int group) {
    long count = 0;
    for (int node = group; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }

  /** Returns the sum of the squared centred, doubled ranks: (n³ − Σt³)/3. */
  private static BigDecimal squaredRanks(TieGroups values) {
    BigInteger cubes =
        BigInteger.valueOf(values.count()).pow(3).subtract(BigInteger.valueOf(values.count()));
    for (long size : values.sizes()) {
      cubes =
          size == 1
              ? cubes
              : cubes.subtract(
                  BigInteger.valueOf(size * size - 1).multiply(BigInteger.valueOf(size)));
    }
    return new BigDecimal(cubes.divide(BigInteger.valueOf(3)));
  }

  private static BigDecimal untied(TieGroups values) {
    long n = values.count();
    return BigDecimal.valueOf(
        (n * n - Arrays.stream(values.sizes()).map(size -> size * size).sum()) / 2);
  }
}

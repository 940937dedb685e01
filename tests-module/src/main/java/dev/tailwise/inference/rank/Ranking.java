package dev.tailwise.inference.rank;

import dev.tailwise.inference.Note;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ranks of several groups taken together. Tied values share the mean of their ranks, and ranks
 * are doubled so that they stay whole.
 */
final class Ranking {
  /** Up to this size of a tie, its term is small enough to be gathered in a long. */
  private static final int SMALL_TIE = 1 << 15;

  private final Lazy<List<SortedValues>> groups;

  private final long[] doubledRanks;
  private final long[] doubledSums;

  /** The group of each value, in the order of the ranks. */
  private final int[] owners;

  private BigInteger tieTerm = BigInteger.ZERO;
  private int largestTie;
  private long modalRank;

  Ranking(List<? extends List<BigDecimal>> values) {
    SortedValues pooled = SortedValues.pooled(values);
    int[] sizes = new int[values.size()];
    int[] groupAt = new int[pooled.size()];
    for (int group = 0, start = 0; group < sizes.length; start += sizes[group++]) {
      sizes[group] = values.get(group).size();
      Arrays.fill(groupAt, start, start + sizes[group], group);
    }

    doubledRanks = new long[pooled.size()];
    doubledSums = new long[sizes.length];
    owners = new int[pooled.size()];
    long smallTies = 0;
    for (int start = 0; start < doubledRanks.length; ) {
      int end = pooled.endOfTie(start);
      long doubledRank = start + 1L + end;
      long tie = (long) end - start;
      if (tie > SMALL_TIE) {
        tieTerm = tieTerm.add(cubeLessItself(tie));
      } else {
        smallTies += tie * tie * tie - tie;
      }
      if (tie > largestTie) {
        largestTie = (int) tie;
        modalRank = doubledRank;
      }
      for (; start < end; start++) {
        doubledRanks[start] = doubledRank;
        owners[start] = groupAt[pooled.place(start)];
        doubledSums[owners[start]] += doubledRank;
      }
    }
    tieTerm = tieTerm.add(BigInteger.valueOf(smallTies));
    groups = new Lazy<>(() -> pooled.split(owners, sizes));
  }

  /** Returns one group's values in order. */
  SortedValues sorted(int group) {
    return groups.get().get(group);
  }

  /** Returns Σ(t³ − t) over the sizes t of the ties. */
  static BigInteger tieTerm(SortedValues sorted) {
    BigInteger term = BigInteger.ZERO;
    for (int start = 0, end; start < sorted.size(); start = end) {
      end = sorted.endOfTie(start);
      term = end - start == 1 ? term : term.add(cubeLessItself(end - start));
    }
    return term;
  }

  /** Returns twelve times Σ(rank − mean rank)² for n ranks with the given tie term. */
  static BigDecimal scaledSumOfSquares(long n, BigInteger tieTerm) {
    return new BigDecimal(cubeLessItself(n).subtract(tieTerm));
  }

  /** Returns twice the ranks 1 to n. */
  static long[] untied(int n) {
    long[] doubled = new long[n];
    Arrays.setAll(doubled, i -> 2L * (i + 1));
    return doubled;
  }

  int size() {
    return doubledRanks.length;
  }

  /** Returns twice every rank, ascending. */
  long[] doubledRanks() {
    return doubledRanks;
  }

  /** Returns twice a group's sum of ranks. */
  long doubledSum(int group) {
    return doubledSums[group];
  }

  /** Returns the group of the value at a position in the order of the ranks. */
  int owner(int position) {
    return owners[position];
  }

  /** Returns twelve times Σ(rank − mean rank)², which is 0 only if all values are equal. */
  BigDecimal scaledSumOfSquares() {
    return scaledSumOfSquares(size(), tieTerm);
  }

  /** Returns how often the commonest value occurs. */
  int largestTie() {
    return largestTie;
  }

  /** Returns twice the rank of the commonest value; of several, the least. */
  long modalRank() {
    return modalRank;
  }

  /**
   * Returns whether ties take a tenth or more of the variance of the ranks, as when one value makes
   * up half of the data.
   */
  boolean hasHeavyTies() {
    return tieTerm.signum() > 0
        && tieTerm.multiply(BigInteger.TEN).compareTo(cubeLessItself(size())) >= 0;
  }

  /** Returns the note that explains p = 1, if all values are equal. */
  Optional<Note> allTied() {
    return largestTie == size()
        ? Optional.of(Note.of("All values are tied, so their ranks say nothing, and p is 1."))
        : Optional.empty();
  }

  private static BigInteger cubeLessItself(long n) {
    return BigInteger.valueOf(n * n - 1).multiply(BigInteger.valueOf(n));
  }
}

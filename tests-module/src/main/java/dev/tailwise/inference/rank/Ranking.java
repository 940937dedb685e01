package dev.tailwise.inference.rank;

import dev.tailwise.inference.Note;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The ranks of several groups taken together. Tied values share the mean of their ranks, and ranks
 * are doubled so that they stay whole.
 */
final class Ranking {
  private record Member(BigDecimal value, int group) {}

  private final long[] doubledRanks;
  private final long[] doubledSums;
  private BigInteger tieTerm = BigInteger.ZERO;
  private int largestTie;
  private long modalRank;

  /** Ranks the groups. Where each is in order already, the sort only merges them. */
  Ranking(List<BigDecimal[]> groups) {
    List<Member> members = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (BigDecimal value : groups.get(group)) {
        members.add(new Member(value, group));
      }
    }
    members.sort(Comparator.comparing(Member::value));
    doubledRanks = new long[members.size()];
    doubledSums = new long[groups.size()];
    int start = 0;
    while (start < members.size()) {
      int end = start + 1;
      while (end < members.size()
          && members.get(end).value().compareTo(members.get(start).value()) == 0) {
        end++;
      }
      long doubledRank = start + 1L + end;
      Arrays.fill(doubledRanks, start, end, doubledRank);
      for (int i = start; i < end; i++) {
        doubledSums[members.get(i).group()] += doubledRank;
      }
      if (end - start > 1) {
        tieTerm = tieTerm.add(cubeLessItself(end - start));
      }
      if (end - start > largestTie) {
        largestTie = end - start;
        modalRank = doubledRank;
      }
      start = end;
    }
  }

  /** Returns Σ(t³ − t) over the runs of t equal values in one sorted sample. */
  static BigInteger tieTerm(BigDecimal[] sorted) {
    return new Ranking(List.<BigDecimal[]>of(sorted)).tieTerm;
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

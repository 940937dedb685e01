package dev.tailwise.inference.rank;

import dev.tailwise.inference.internal.Claims;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.SortedValues;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The size, quartiles and mean rank of one group in a rank test. Immutable. */
public final class RankGroup {
  private final String label;
  private final long count;
  private final Quartiles quartiles;
  private final long doubledRankSum;

  RankGroup(String label, SortedValues sorted, long doubledRankSum) {
    this.label = label;
    this.count = sorted.size();
    this.quartiles = Quartiles.of(sorted);
    this.doubledRankSum = doubledRankSum;
  }

  /** {@return the group's name} */
  public String label() {
    return label;
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the median} */
  public double median() {
    return decimalMedian().doubleValue();
  }

  /** {@return the median, exactly} */
  public BigDecimal decimalMedian() {
    return quartiles.median();
  }

  /** {@return the lower quartile, interpolated at the position 1 + (n − 1)/4 as in R} */
  public BigDecimal decimalLowerQuartile() {
    return quartiles.lower();
  }

  /** {@return the upper quartile, interpolated at the position 1 + 3(n − 1)/4 as in R} */
  public BigDecimal decimalUpperQuartile() {
    return quartiles.upper();
  }

  /** {@return the mean of the group's ranks} */
  public double meanRank() {
    return (double) doubledRankSum / (double) (2 * count);
  }

  @Override
  public String toString() {
    return label
        + ": n = "
        + count
        + ", median = "
        + Digits.given(decimalMedian())
        + ", mean rank = "
        + Digits.significant(meanRank(), 4);
  }

  /** Returns this mean rank less another, subtracted exactly before the one division. */
  BigDecimal meanRankLess(RankGroup other) {
    BigDecimal cross =
        Decimals.times(BigDecimal.valueOf(doubledRankSum), other.count)
            .subtract(Decimals.times(BigDecimal.valueOf(other.doubledRankSum), count));
    return Decimals.divide(cross, 2 * count * other.count);
  }

  /** Returns how the ranks of the groups compare, as a clause, if there are two. */
  static Optional<String> direction(List<RankGroup> groups) {
    if (groups.size() != 2) {
      return Optional.empty();
    }
    RankGroup first = groups.get(0);
    RankGroup second = groups.get(1);
    return Optional.of(
        Claims.compareRanks(
            first.label, Claims.side(first.meanRankLess(second).signum()), second.label));
  }

  /** Returns (2R − n(ranked + 1))²: the squared excess of twice the rank sum R over its mean. */
  BigDecimal squaredExcess(long ranked) {
    return BigDecimal.valueOf(doubledRankSum - count * (ranked + 1)).pow(2);
  }
}

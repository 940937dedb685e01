package dev.tailwise.inference.internal;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Values as the numbers 0, 1, 2, … of their distinct values, in ascending order. */
public final class TieGroups {
  private final int[] groups;
  private final long[] sizes;

  private TieGroups(int[] groups, int count) {
    this.groups = groups;
    sizes = new long[count];
    for (int group : groups) {
      sizes[group]++;
    }
  }

  /**
   * Groups values that are equal as decimals. They are sorted as doubles unless two differ by less.
   */
  public static TieGroups of(List<BigDecimal> values) {
    double[] rounded =
        values.stream().mapToDouble(value -> Decimals.bounded(value).doubleValue() + 0.0).toArray();
    double[] distinct = rounded.clone();
    Arrays.sort(distinct);
    int count = 0;
    for (double value : distinct) {
      if (count == 0 || value != distinct[count - 1]) {
        distinct[count++] = value;
      }
    }
    int[] groups = new int[rounded.length];
    @Nullable BigDecimal[] members = new BigDecimal[count];
    int at = 0;
    for (BigDecimal value : values) {
      int group = Arrays.binarySearch(distinct, 0, count, rounded[at]);
      BigDecimal member = members[group];
      if (member != null && member.compareTo(value) != 0) {
        return ofDecimals(values);
      }
      members[group] = value;
      groups[at++] = group;
    }
    return new TieGroups(groups, count);
  }

  private static TieGroups ofDecimals(List<BigDecimal> values) {
    BigDecimal[] distinct = new TreeSet<>(values).toArray(BigDecimal[]::new);
    return new TieGroups(
        values.stream().mapToInt(value -> Arrays.binarySearch(distinct, value)).toArray(),
        distinct.length);
  }

  /** Returns the number of values. */
  public int count() {
    return groups.length;
  }

  /** Returns the group of the value at an index. */
  public int group(int index) {
    return groups[index];
  }

  /** Returns how many values each group has. */
  public long[] sizes() {
    return sizes;
  }

  public boolean hasTies() {
    return sizes.length < groups.length;
  }

  /** Returns twice each group's mean rank, less twice the mean of all ranks. */
  public long[] centredRanks() {
    long[] ranks = new long[sizes.length];
    long below = 0;
    for (int group = 0; group < ranks.length; group++) {
      ranks[group] = 2 * below + sizes[group] - groups.length;
      below += sizes[group];
    }
    return ranks;
  }
}

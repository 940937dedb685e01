package dev.tailwise.inference.internal;

import dev.tailwise.internal.Keys;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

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

  /** Groups values that are equal as decimals. */
  public static TieGroups of(List<BigDecimal> values) {
    SortedValues sorted =
        SortedValues.of(
            values instanceof Keys.Source ? values : Arrays.asList(Observations.checked(values)));
    int[] groups = new int[sorted.size()];
    int count = 0;
    for (int start = 0; start < groups.length; count++) {
      for (int end = sorted.endOfTie(start); start < end; start++) {
        groups[sorted.place(start)] = count;
      }
    }
    return new TieGroups(groups, count);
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

package dev.tailwise.inference.assumption.internal;

import dev.tailwise.inference.assumption.ShapiroWilk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values that the checks look at: all of a small data set, or an evenly spaced subsample of a
 * large one, so that the checks take little time and stay within the range of the Shapiro–Wilk
 * test.
 *
 * @param scope "" or words such as " on 5000 of the values"
 */
record CheckedValues(Map<String, List<BigDecimal>> groups, String scope) {
  /** Each group that is looked at keeps at least ten values. */
  private static final int MOST_GROUPS = ShapiroWilk.MAX_COUNT / 10;

  static CheckedValues of(Map<String, List<BigDecimal>> groups) {
    if (count(groups) <= ShapiroWilk.MAX_COUNT) {
      return new CheckedValues(groups, "");
    }
    List<String> labels = evenlySpaced(List.copyOf(groups.keySet()), MOST_GROUPS);
    Map<String, List<BigDecimal>> some = new LinkedHashMap<>();
    for (String label : labels) {
      some.put(
          label,
          evenlySpaced(
              groups.getOrDefault(label, List.of()), ShapiroWilk.MAX_COUNT / labels.size()));
    }
    return new CheckedValues(some, " on " + count(some) + " of the values");
  }

  /** Returns the groups that have at least {@code size} values. */
  Map<String, List<BigDecimal>> atLeast(int size) {
    Map<String, List<BigDecimal>> large = new LinkedHashMap<>(groups);
    large.values().removeIf(values -> values.size() < size);
    return large;
  }

  static <T> List<T> evenlySpaced(List<T> items, int most) {
    int size = Math.min(most, items.size());
    List<T> some = new ArrayList<>(size);
    for (long i = 0; i < size; i++) {
      some.add(items.get((int) ((2 * i + 1) * items.size() / (2L * size))));
    }
    return some;
  }

  private static long count(Map<String, List<BigDecimal>> groups) {
    return groups.values().stream().mapToLong(List::size).sum();
  }
}

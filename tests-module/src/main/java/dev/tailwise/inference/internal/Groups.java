package dev.tailwise.inference.internal;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Digits;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the forms in which callers give groups into one: labels in order, with their data. */
public final class Groups {
  private Groups() {}

  /** {@return the groups labelled 1, 2 and so on} */
  public static <G> Map<String, G> numbered(List<G> groups) {
    Map<String, G> labelled = new LinkedHashMap<>();
    for (G group : groups) {
      labelled.put(Integer.toString(labelled.size() + 1), group);
    }
    return labelled;
  }

  /** {@return summaries of the arrays, labelled 1, 2 and so on} */
  public static Map<String, Summary> summarised(double[]... groups) {
    return numbered(Arrays.stream(groups).map(Summary::of).toList());
  }

  /** Refuses fewer than two groups. */
  public static void requireSeveral(Collection<String> labels) {
    Require.that(!labels.isEmpty(), "a comparison needs at least 2 groups, but there are none");
    Require.that(
        labels.size() >= 2,
        "a comparison needs at least 2 groups, but there is only the group \""
            + labels.iterator().next()
            + "\"");
  }

  /** Refuses fewer than two groups, and a group with fewer observations than the minimum. */
  public static void requireSeveral(Map<String, Summary> groups, int minimumCount) {
    requireSeveral(groups.keySet());
    groups.forEach((label, summary) -> requireCount(label, summary.count(), minimumCount));
  }

  /** Refuses a group with fewer observations than the minimum. */
  public static void requireCount(String label, long count, long minimum) {
    Require.that(
        count >= minimum,
        "the group \""
            + label
            + "\" needs at least "
            + Digits.count(minimum, "observation")
            + ", but has "
            + count);
  }

  /** {@return the summary of all the groups together} */
  public static Summary pooled(Collection<Summary> groups) {
    Summary all = Summary.empty();
    groups.forEach(all::merge);
    return all;
  }

  /** {@return the sum of the squared deviations from each group's own mean} */
  public static BigDecimal withinSumOfSquares(Collection<Summary> groups) {
    return groups.stream()
        .map(Summary::sumOfSquaredDeviations)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** {@return Σ nᵢ(meanᵢ − mean)², a sum of positive terms that are each exact until divided} */
  public static BigDecimal betweenSumOfSquares(Collection<Summary> groups) {
    Summary all = pooled(groups);
    return groups.stream()
        .map(group -> Decimals.times(Means.difference(group, all).pow(2), group.count()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}

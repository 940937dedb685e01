package dev.tailwise.inference.internal;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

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

  /**
   * {@return summaries of arrays with a row for each observation, labelled 1, 2 and so on} None may
   * be empty.
   */
  public static Map<String, VectorSummary> ofRows(double[][]... groups) {
    numbered(Arrays.asList(groups)).forEach((label, rows) -> requireCount(label, rows.length, 1));
    return numbered(Arrays.stream(groups).map(VectorSummary::of).toList());
  }

  /** {@return the arrays as groups labelled 1, 2 and so on} */
  public static GroupedData data(double[]... groups) {
    GroupedData data = GroupedData.empty();
    numbered(Arrays.asList(groups)).forEach((label, values) -> data.add(label, Sample.of(values)));
    return data;
  }

  /** {@return summaries as groups without values, in the map's order} */
  public static GroupedData data(Map<String, Summary> groups) {
    GroupedData data = GroupedData.empty();
    groups.forEach((label, summary) -> data.add(label, Sample.of(summary)));
    return data;
  }

  /**
   * Returns each group's observations; throws {@link IllegalArgumentException} if only summaries
   * were kept.
   */
  public static Map<String, List<BigDecimal>> values(GroupedData data) {
    return kept(data.values());
  }

  /**
   * Returns the observations; throws {@link IllegalArgumentException} if only summaries were kept.
   */
  public static <V> V kept(Optional<V> values) {
    return values.orElseThrow(
        () ->
            new IllegalArgumentException(
                "this test needs single values, but only summaries were kept"));
  }

  /** {@return a row for each subject, from conditions that have the subjects in the same order} */
  public static List<List<BigDecimal>> subjects(GroupedData conditions) {
    List<List<BigDecimal>> columns = List.copyOf(values(conditions).values());
    int subjects = columns.isEmpty() ? 0 : columns.get(0).size();
    Require.that(
        columns.stream().allMatch(column -> column.size() == subjects),
        "each condition needs one value for every subject");
    return IntStream.range(0, subjects)
        .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
        .toList();
  }

  /** {@return decimals as groups, in the map's order} */
  public static GroupedData ofValues(Map<String, List<BigDecimal>> groups) {
    GroupedData data = GroupedData.empty();
    groups.forEach((label, values) -> data.add(label, Sample.of(values)));
    return data;
  }

  /** {@return the two groups with these labels, in this order} */
  public static <G> Map<String, G> select(Map<String, G> groups, String first, String second) {
    Require.that(!first.equals(second), "the group \"" + first + "\" is named twice");
    Map<String, G> chosen = new LinkedHashMap<>();
    for (String label : List.of(first, second)) {
      G group = groups.get(label);
      if (group == null) {
        throw new IllegalArgumentException(
            "there is no group \"" + label + "\" among " + groups.keySet());
      }
      chosen.put(label, group);
    }
    return chosen;
  }

  /** Refuses fewer than two groups. */
  public static void requireSeveral(Collection<String> labels) {
    Degenerate.unless(
        !labels.isEmpty(),
        Reason.WRONG_NUMBER_OF_GROUPS,
        "a comparison needs at least 2 groups, but there are none");
    Degenerate.unless(
        labels.size() >= 2,
        Reason.WRONG_NUMBER_OF_GROUPS,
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
    if (count < minimum) {
      throw new DegenerateDataException(
          Reason.TOO_FEW_OBSERVATIONS,
          "the group \""
              + label
              + "\" needs at least "
              + Digits.count(minimum, "observation")
              + ", but has "
              + count,
          null);
    }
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

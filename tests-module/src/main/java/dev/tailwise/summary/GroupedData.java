package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One measurement in labelled groups: a {@link Sample} for each level of a factor, or for each
 * combination of the levels of several. Every test of groups takes it, so data are grouped once.
 *
 * <pre>{@code
 * GroupedData data = GroupedData.empty("weight", "diet");
 * animals.forEach(animal -> data.add(animal.diet(), animal.weight()));
 * OneWayAnova.test(data);
 * KruskalWallis.test(data);
 * }</pre>
 *
 * <p>Groups keep the order of their first appearance. The limits on numbers, and the rules for
 * merging and threads, are those of {@link Summary}.
 */
public final class GroupedData {
  private final String measurement;
  private final List<String> factors;
  private final Map<List<String>, Sample> cells = new LinkedHashMap<>();
  private boolean summariesOnly;

  private GroupedData(String measurement, List<String> factors) {
    this.measurement = Objects.requireNonNull(measurement);
    this.factors = factors;
  }

  /** {@return no observations yet, of a measurement called "Value" in "Groups"} */
  public static GroupedData empty() {
    return empty("Value", "Groups");
  }

  /**
   * {@return no observations yet, under the names that results and reports will use}
   *
   * @param measurement what is measured
   * @param factors what tells the groups apart
   * @throws IllegalArgumentException unless there is a factor, and each has its own name
   */
  public static GroupedData empty(String measurement, String... factors) {
    List<String> names = List.of(factors);
    Require.that(!names.isEmpty(), "grouped data need at least 1 factor");
    Require.that(Set.copyOf(names).size() == names.size(), "a factor is named twice: " + names);
    return new GroupedData(measurement, names);
  }

  /**
   * Adds observations to a group of data with one factor.
   *
   * @param label the group's name
   * @param values the observations
   * @return these data
   * @throws IllegalArgumentException if one is not finite, or there are several factors
   */
  public GroupedData add(String label, double... values) {
    return add(List.of(label), values);
  }

  /**
   * Adds an observation to a group of data with one factor.
   *
   * @param label the group's name
   * @param value the observation
   * @return these data
   * @throws IllegalArgumentException if it is beyond the limits, or there are several factors
   */
  public GroupedData add(String label, BigDecimal value) {
    return add(List.of(label), value);
  }

  /**
   * Adds a sample's observations to a group of data with one factor.
   *
   * @param label the group's name
   * @param sample the observations, which are left as they are
   * @return these data
   * @throws IllegalArgumentException if there are several factors
   */
  public GroupedData add(String label, Sample sample) {
    return add(List.of(label), sample);
  }

  /**
   * Adds observations to a cell.
   *
   * @param labels the cell's level of each factor
   * @param values the observations
   * @return these data
   * @throws IllegalArgumentException if one is not finite, or the labels do not match the factors
   */
  public GroupedData add(List<String> labels, double... values) {
    for (double value : values) {
      Require.finite(value, "an observation");
    }
    Sample cell = cell(labels);
    for (double value : values) {
      cell.add(value);
    }
    return this;
  }

  /**
   * Adds an observation to a cell.
   *
   * @param labels the cell's level of each factor
   * @param value the observation
   * @return these data
   * @throws IllegalArgumentException if it is beyond the limits, or the labels do not match the
   *     factors
   */
  public GroupedData add(List<String> labels, BigDecimal value) {
    BigDecimal bounded = Decimals.bounded(value);
    cell(labels).add(bounded);
    return this;
  }

  /**
   * Adds a sample's observations to a cell.
   *
   * @param labels the cell's level of each factor
   * @param sample the observations, which are left as they are
   * @return these data
   * @throws IllegalArgumentException if the labels do not match the factors
   */
  public GroupedData add(List<String> labels, Sample sample) {
    Sample cell = cells.get(labels);
    if (cell == null) {
      cells.put(checked(labels), summariesOnly ? sample.copy().keepSummaryOnly() : sample.copy());
    } else {
      cell.merge(sample);
    }
    return this;
  }

  /**
   * Adds the observations of other data with the same factors.
   *
   * @param other the data, which are left as they are
   * @return these data
   * @throws IllegalArgumentException if the factors differ
   */
  public GroupedData merge(GroupedData other) {
    Require.that(
        factors.equals(other.factors),
        "the data have different factors: " + factors + " and " + other.factors);
    other.cells.forEach(this::add);
    return this;
  }

  /**
   * Lets the single values go, and keeps none from now on, so that memory grows with the groups
   * alone. Tests of means give the same answers; rank tests and Levene's test are then refused.
   *
   * @return these data
   */
  public GroupedData keepSummariesOnly() {
    summariesOnly = true;
    cells.values().forEach(Sample::keepSummaryOnly);
    return this;
  }

  /** {@return independent data with the same observations} */
  public GroupedData copy() {
    GroupedData copy = new GroupedData(measurement, factors);
    copy.summariesOnly = summariesOnly;
    return copy.merge(this);
  }

  /**
   * {@return independent data with only these groups, in this order}
   *
   * @param labels the groups, as {@link #labels} names them
   * @throws IllegalArgumentException if there is no such group, or one is named twice
   */
  public GroupedData select(String... labels) {
    Map<String, List<String>> keys = byLabel(Function.identity());
    GroupedData chosen = new GroupedData(measurement, factors);
    chosen.summariesOnly = summariesOnly;
    for (String label : labels) {
      List<String> key = keys.get(label);
      if (key == null) {
        throw new IllegalArgumentException(
            "there is no group \"" + label + "\" among " + keys.keySet());
      }
      Require.that(!chosen.cells.containsKey(key), "the group \"" + label + "\" is named twice");
      chosen.add(key, cell(key));
    }
    return chosen;
  }

  /** {@return the name of what is measured} */
  public String measurement() {
    return measurement;
  }

  /** {@return the names of what tells the groups apart} */
  public List<String> factors() {
    return factors;
  }

  /** {@return the number of observations} */
  public long count() {
    return cells.values().stream().mapToLong(Sample::count).sum();
  }

  /** {@return the names of the groups; with several factors, a cell's levels joined by ", "} */
  public List<String> labels() {
    return List.copyOf(byLabel(Function.identity()).keySet());
  }

  /** {@return a copy of each group's summary, by its label} */
  public Map<String, Summary> summaries() {
    return byLabel(key -> cell(key).summary());
  }

  /** {@return each group's values by its label, if all were kept; see {@link Sample#values}} */
  public Optional<Map<String, List<BigDecimal>>> values() {
    return cells.values().stream().allMatch(cell -> cell.values().isPresent())
        ? Optional.of(byLabel(key -> cell(key).values().orElseThrow()))
        : Optional.empty();
  }

  /** {@return a copy of each cell's sample, by its level of each factor} */
  public Map<List<String>, Sample> cells() {
    Map<List<String>, Sample> copies = new LinkedHashMap<>();
    cells.forEach((key, cell) -> copies.put(key, cell.copy()));
    return copies;
  }

  @Override
  public String toString() {
    return measurement + " by " + String.join(", ", factors) + ": " + summaries();
  }

  private Sample cell(List<String> labels) {
    Sample cell = cells.get(labels);
    if (cell == null) {
      cell = summariesOnly ? Sample.empty().keepSummaryOnly() : Sample.empty();
      cells.put(checked(labels), cell);
    }
    return cell;
  }

  private List<String> checked(List<String> labels) {
    if (labels.size() != factors.size()) {
      throw new IllegalArgumentException(
          "the cell " + labels + " needs a label for each of the factors " + factors);
    }
    return List.copyOf(labels);
  }

  private <V> Map<String, V> byLabel(Function<List<String>, V> part) {
    Map<String, V> parts = new LinkedHashMap<>();
    for (List<String> key : cells.keySet()) {
      StringBuilder label = new StringBuilder(String.join(", ", key));
      // Levels that hold a comma can join to the name of another cell.
      while (parts.containsKey(label.toString())) {
        label.append('′');
      }
      parts.put(label.toString(), part.apply(key));
    }
    return parts;
  }
}

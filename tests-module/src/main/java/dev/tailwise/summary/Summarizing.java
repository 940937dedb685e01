package dev.tailwise.summary;

import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;

/**
 * Collectors that summarise a stream. A parallel stream gives the same sums as a sequential one,
 * and keeps the order of the groups.
 *
 * <pre>{@code
 * GroupedData data = plants.stream().collect(Summarizing.groups(Plant::diet, Plant::weight));
 * }</pre>
 *
 * <p>Collecting throws {@link IllegalArgumentException} at a value that a {@link Summary} refuses,
 * such as NaN, and {@link NullPointerException} at a null. Filter out missing values first.
 */
public final class Summarizing {
  private Summarizing() {}

  /**
   * {@return a collector of one variable}
   *
   * @param <T> the stream's elements
   * @param value gives an element's measurement
   */
  public static <T> Collector<T, ?, Summary> doubles(ToDoubleFunction<? super T> value) {
    return Collector.of(
        Summary::empty, (summary, item) -> summary.add(value.applyAsDouble(item)), Summary::merge);
  }

  /**
   * {@return a collector of one variable, with all of its digits}
   *
   * @param <T> the stream's elements
   * @param value gives an element's measurement
   */
  public static <T> Collector<T, ?, Summary> decimals(Function<? super T, BigDecimal> value) {
    return Collector.of(
        Summary::empty, (summary, item) -> summary.add(value.apply(item)), Summary::merge);
  }

  /**
   * {@return a collector of one variable in groups} It keeps the single values, for rank tests and
   * for the checks of assumptions.
   *
   * @param <T> the stream's elements
   * @param group gives an element's group, which is labelled by its {@code toString}
   * @param value gives an element's measurement
   */
  public static <T> Collector<T, ?, GroupedData> groups(
      Function<? super T, ?> group, ToDoubleFunction<? super T> value) {
    return groups(GroupedData.empty(), group, value);
  }

  /**
   * {@return a collector of one variable in groups, with the names and settings of a template}
   *
   * @param <T> the stream's elements
   * @param template empty data, which name the measurement and the factors, and may {@link
   *     GroupedData#keepSummariesOnly keep summaries only}; they are left as they are
   * @param group gives an element's group; with several factors, a list of its levels
   * @param value gives an element's measurement
   * @throws IllegalArgumentException if the template has observations
   */
  public static <T> Collector<T, ?, GroupedData> groups(
      GroupedData template, Function<? super T, ?> group, ToDoubleFunction<? super T> value) {
    return into(
        template,
        (data, item) -> data.add(labels(data, group.apply(item)), value.applyAsDouble(item)));
  }

  /**
   * {@return a collector of one variable in groups, with all of its digits}
   *
   * @param <T> the stream's elements
   * @param template empty data, as for {@link #groups(GroupedData, Function, ToDoubleFunction)}
   * @param group gives an element's group; with several factors, a list of its levels
   * @param value gives an element's measurement
   * @throws IllegalArgumentException if the template has observations
   */
  public static <T> Collector<T, ?, GroupedData> decimalGroups(
      GroupedData template, Function<? super T, ?> group, Function<? super T, BigDecimal> value) {
    return into(
        template, (data, item) -> data.add(labels(data, group.apply(item)), value.apply(item)));
  }

  /**
   * {@return a collector of several variables} Pass it to {@code Collectors.groupingBy} for groups.
   *
   * @param <T> the stream's elements
   * @param names the variables' distinct names
   * @param values gives an element's measurement of each
   */
  public static <T> Collector<T, ?, VectorSummary> vectors(
      List<String> names, Function<? super T, double[]> values) {
    VectorSummary template = VectorSummary.empty(names);
    return Collector.of(
        template::copy, (summary, item) -> summary.add(values.apply(item)), VectorSummary::merge);
  }

  /**
   * {@return a collector that counts categories}
   *
   * @param <T> the stream's elements
   * @param category gives an element's category, which is labelled by its {@code toString}
   */
  public static <T> Collector<T, ?, Counts> counts(Function<? super T, ?> category) {
    return Collector.of(
        Counts::empty,
        (counts, item) -> counts.add(category.apply(item).toString()),
        Counts::merge);
  }

  /**
   * {@return a collector of a contingency table}
   *
   * @param <T> the stream's elements
   * @param row gives an element's row, which is labelled by its {@code toString}
   * @param column gives its column
   */
  public static <T> Collector<T, ?, CrossCounts> crossCounts(
      Function<? super T, ?> row, Function<? super T, ?> column) {
    return Collector.of(
        CrossCounts::empty,
        (table, item) -> table.add(row.apply(item).toString(), column.apply(item).toString()),
        CrossCounts::merge);
  }

  private static <T> Collector<T, ?, GroupedData> into(
      GroupedData template, BiConsumer<GroupedData, T> adder) {
    Require.that(template.count() == 0, "the template must have no observations");
    GroupedData start = template.copy();
    return Collector.of(start::copy, adder, GroupedData::merge);
  }

  private static List<String> labels(GroupedData data, Object group) {
    return data.factors().size() > 1 && group instanceof List<?> levels
        ? levels.stream().map(Object::toString).toList()
        : List.of(group.toString());
  }
}

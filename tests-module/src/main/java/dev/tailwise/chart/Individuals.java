package dev.tailwise.chart;

import dev.tailwise.internal.Centre;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.ValueList;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Many points of one observation each, packed in twelve bytes a value. As the points of a plain T²
 * {@link ControlChart#study(List, List) study}, they give the same result as any other list, in far
 * less time and memory.
 *
 * <p>Points can only be added, by the methods here. The list is not thread-safe: fill one for each
 * thread, and {@link #merge} them.
 */
public final class Individuals extends AbstractList<Subgroup> implements RandomAccess {
  private final ValueList[] columns;

  /** This ends with the last point that has a label. */
  private final List<String> labels = new ArrayList<>();

  private int[] numbers = {};
  private int size;
  private int numbered;

  private Individuals(int variables) {
    columns = Stream.generate(ValueList::new).limit(variables).toArray(ValueList[]::new);
  }

  /**
   * {@return no points yet}
   *
   * @param variables how many values each point has
   * @throws IllegalArgumentException if that is less than 1
   */
  public static Individuals empty(int variables) {
    Require.that(variables >= 1, "there must be at least 1 variable");
    return new Individuals(variables);
  }

  /**
   * Adds a point.
   *
   * @param label its label, or "" for its number, counted from 1
   * @param values its values
   * @return this list
   * @throws IllegalArgumentException if their number is wrong, or one is beyond the limits of a
   *     {@link dev.tailwise.summary.Summary}
   */
  public Individuals add(String label, BigDecimal... values) {
    BigDecimal[] bounded = Stream.of(values).map(Decimals::bounded).toArray(BigDecimal[]::new);
    begin(label, values.length);
    for (int i = 0; i < columns.length; i++) {
      columns[i].append(bounded[i], 1);
    }
    return this;
  }

  /**
   * Adds a point whose values are unscaled·10^−scale, without making a {@link BigDecimal} of each.
   *
   * @param label its label, or "" for its number, counted from 1
   * @param unscaled each value's digits
   * @param scales how many of them are decimals
   * @return this list
   * @throws IllegalArgumentException as {@link #add(String, BigDecimal...)} does
   */
  public Individuals addDecimals(String label, long[] unscaled, int[] scales) {
    Require.that(unscaled.length == scales.length, "each value needs a scale");
    for (int scale : scales) {
      if (!Decimals.isShortScale(scale)) {
        return add(
            label,
            IntStream.range(0, scales.length)
                .mapToObj(i -> BigDecimal.valueOf(unscaled[i], scales[i]))
                .toArray(BigDecimal[]::new));
      }
    }
    begin(label, unscaled.length);
    for (int i = 0; i < columns.length; i++) {
      columns[i].append(unscaled[i], scales[i]);
    }
    return this;
  }

  /**
   * Passes over a number, as for a row that lacks a value.
   *
   * @return this list
   */
  public Individuals skip() {
    numbered = Math.incrementExact(numbered);
    return this;
  }

  /**
   * Adds later points, whose numbers go on from these.
   *
   * @param later lists of points, in order, which are left as they are
   * @return this list
   * @throws IllegalArgumentException if they have another number of variables
   */
  public Individuals merge(Individuals... later) {
    Stream.of(later).forEach(part -> requireDimension(part.columns.length));
    long more = Stream.of(later).mapToLong(Individuals::size).sum();
    Stream.of(columns).forEach(column -> column.reserve(more));
    reserve((int) more);
    Stream.of(later).map(Individuals::snapshot).toList().forEach(this::append);
    return this;
  }

  private void append(Individuals later) {
    int more = later.size;
    for (int i = 0; i < columns.length; i++) {
      columns[i].appendAll(later.columns[i]);
    }
    if (!later.labels.isEmpty()) {
      List<String> added = List.copyOf(later.labels);
      labels.addAll(Collections.nCopies(size - labels.size(), ""));
      labels.addAll(added);
    }
    reserve(more);
    for (int i = 0; i < more; i++) {
      numbers[size + i] = numbered + later.numbers[i];
    }
    size += more;
    numbered = Math.addExact(numbered, later.numbered);
  }

  @Override
  public Subgroup get(int index) {
    String label = Objects.checkIndex(index, size) < labels.size() ? labels.get(index) : "";
    BigDecimal[] row = new BigDecimal[columns.length];
    Arrays.setAll(row, i -> columns[i].get(index));
    return Subgroup.of(label.isEmpty() ? Integer.toString(numbers[index]) : label, row);
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns the points so far. Entries never change, so the copy shares them. */
  Individuals snapshot() {
    Individuals copy = new Individuals(columns.length);
    Arrays.setAll(copy.columns, i -> columns[i].snapshot());
    copy.labels.addAll(labels);
    copy.numbers = numbers;
    copy.size = size;
    copy.numbered = numbered;
    return copy;
  }

  List<ValueList> columns() {
    return List.of(columns);
  }

  /** Writes a point's values less their centres, in given units. */
  void standardise(int index, Centre[] centres, double[] units, double[] z) {
    for (int i = 0; i < z.length; i++) {
      z[i] = centres[i].from(columns[i], index) / units[i];
    }
  }

  private void begin(String label, int variables) {
    requireDimension(variables);
    columns[0].reserve(1);
    if (!label.isEmpty()) {
      while (labels.size() < size) {
        labels.add("");
      }
      labels.add(label);
    }
    reserve(1);
    numbers[size++] = skip().numbered;
  }

  private void reserve(int more) {
    if (more > numbers.length - size) {
      numbers = Arrays.copyOf(numbers, size + Math.max(more, size / 2 + 2));
    }
  }

  private void requireDimension(int variables) {
    if (variables != columns.length) {
      throw new IllegalArgumentException(
          "an observation has "
              + Digits.count(variables, "value")
              + ", but the list has "
              + Digits.count(columns.length, "variable"));
    }
  }
}

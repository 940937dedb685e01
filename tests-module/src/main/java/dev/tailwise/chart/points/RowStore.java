package dev.tailwise.chart.points;

import dev.tailwise.internal.Require;
import dev.tailwise.internal.ValueList;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of observations, packed in twelve bytes a value. Rows can only be added. It is not
 * thread-safe: fill one for each thread, and {@link #merge} them.
 */
public final class RowStore {
  /** An absent value is held as 0. */
  final ValueList[] columns;

  /** For each variable, the rows that lack it; and the rows that lack any. */
  final BitSet[] absent;

  BitSet incomplete = new BitSet();

  /** For counts, what each row's was counted among; or none. */
  ValueList extents = new ValueList();

  Texts labels = new Texts();
  Texts levels = new Texts();

  /** Each row's number from 1, in which the rows that were passed over count. */
  int[] numbers = {};

  private int size;
  private int numbered;

  public RowStore(int variables) {
    Require.that(variables >= 1, "there must be at least 1 variable");
    columns = new ValueList[variables];
    absent = new BitSet[variables];
    Arrays.setAll(columns, i -> new ValueList());
    Arrays.setAll(absent, i -> new BitSet());
  }

  public int size() {
    return size;
  }

  /** Returns how many rows were added or passed over. */
  public int numbered() {
    return numbered;
  }

  /** Adds a row in which null marks an absent value. The others are within a summary's limits. */
  public void add(@Nullable BigDecimal[] values) {
    begin(values.length);
    for (int i = 0; i < values.length; i++) {
      BigDecimal value = values[i];
      columns[i].append(value == null ? BigDecimal.ZERO : value, 1);
      if (value == null) {
        absent[i].set(size - 1);
        incomplete.set(size - 1);
      }
    }
  }

  /** Adds a row whose values are unscaled·10^−scale. */
  public void add(long[] unscaled, int[] scales) {
    begin(unscaled.length);
    for (int i = 0; i < unscaled.length; i++) {
      columns[i].append(unscaled[i], scales[i]);
    }
  }

  /** Adds a row of doubles, each times a factor and rounded to give the digits of a decimal. */
  public void addRounded(double[] values, int from, double[] factors, int[] scales) {
    begin(factors.length);
    for (int i = 0; i < factors.length; i++) {
      double digits = Scaling.bounded(values[from + i], Scaling.GROSS) * factors[i];
      if (Math.abs(digits) < 0x1p62) {
        columns[i].append(Math.round(digits), scales[i]);
      } else {
        columns[i].append(new BigDecimal(new BigDecimal(digits).toBigInteger(), scales[i]), 1);
      }
    }
  }

  /** Makes room for so many more rows, and returns this store. */
  public RowStore reserving(long more) {
    Stream.of(columns).forEach(column -> column.reserve(more));
    reserve((int) more);
    return this;
  }

  /** Gives the last row a label and a level, either of which may be "". */
  public void name(String label, String level) {
    labels.set(size - 1, label);
    levels.set(size - 1, level);
  }

  /** Says what the last row's count was counted among. Earlier rows that lack that get 1. */
  public void among(BigDecimal extent) {
    extents.append(BigDecimal.ONE, size - 1L - extents.size());
    extents.append(extent, 1);
  }

  /** Passes over a number, as for a row that has no value. */
  public void skip() {
    numbered = Math.incrementExact(numbered);
  }

  /** Adds later rows, whose numbers go on from these. They are left as they are. */
  public void merge(List<RowStore> later) {
    later.forEach(part -> requireDimension(part.columns.length));
    reserving(later.stream().mapToLong(RowStore::size).sum());
    later.stream().map(RowStore::snapshot).toList().forEach(this::append);
  }

  /** Returns one row as a point. */
  public Point get(int row) {
    return Points.ofRows(this).get(row);
  }

  /** Returns the rows so far, each as a point. */
  public Points points() {
    return Points.ofRows(snapshot());
  }

  /** Entries never change, so the copy shares them. */
  private RowStore snapshot() {
    RowStore copy = new RowStore(columns.length);
    Arrays.setAll(copy.columns, i -> columns[i].snapshot());
    Arrays.setAll(copy.absent, i -> (BitSet) absent[i].clone());
    copy.incomplete = (BitSet) incomplete.clone();
    copy.extents = extents.snapshot();
    copy.labels = labels.snapshot();
    copy.levels = levels.snapshot();
    copy.numbers = numbers;
    copy.size = size;
    copy.numbered = numbered;
    return copy;
  }

  private void append(RowStore later) {
    for (int i = 0; i < columns.length; i++) {
      columns[i].appendAll(later.columns[i]);
      copy(later.absent[i], absent[i]);
    }
    copy(later.incomplete, incomplete);
    if (!later.extents.isEmpty()) {
      extents.append(BigDecimal.ONE, (long) size - extents.size());
      extents.appendAll(later.extents);
    }
    labels.setAll(size, later.labels);
    levels.setAll(size, later.levels);
    for (int i = 0; i < later.size; i++) {
      numbers[size + i] = numbered + later.numbers[i];
    }
    size += later.size;
    numbered = Math.addExact(numbered, later.numbered);
  }

  private void copy(BitSet later, BitSet own) {
    for (int row = later.nextSetBit(0); row >= 0; row = later.nextSetBit(row + 1)) {
      own.set(size + row);
    }
  }

  private void begin(int variables) {
    requireDimension(variables);
    columns[0].reserve(1);
    reserve(1);
    skip();
    numbers[size++] = numbered;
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
              + ", but the chart has "
              + Digits.count(columns.length, "variable"));
    }
  }
}

package dev.tailwise.chart.points;

import dev.tailwise.internal.Centre;
import dev.tailwise.internal.Keys;
import dev.tailwise.internal.ValueList;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The points of any chart, as a view of a {@link RowStore}: which rows make each point, and what it
 * is called. A selection shares the values. Immutable.
 */
public final class Points {
  /**
   * How points are named.
   *
   * @param text gives a point's label or "", unless no point has one
   * @param number gives the number of a point without a label, which rises from point to point
   */
  public record Names(@Nullable IntFunction<String> text, IntToLongFunction number) {}

  final RowStore store;
  private final int size;

  /** The store's row at each position, unless they are in its order. */
  private final int @Nullable [] order;

  /** The first position of each point and then the end, unless each has one row. */
  private final int @Nullable [] starts;

  private final Names names;
  private final boolean complete;

  private Points(
      RowStore store, int size, int @Nullable [] order, int @Nullable [] starts, Names names) {
    this.store = store;
    this.size = size;
    this.order = order;
    this.starts = starts == null || starts[size] == size ? null : starts;
    this.names = names;
    complete = store.incomplete.isEmpty();
  }

  static Points ofRows(RowStore store) {
    return new Points(
        store,
        store.size(),
        null,
        null,
        new Names(store.labels.isEmpty() ? null : store.labels::get, row -> store.numbers[row]));
  }

  /** Packs points of so many variables. */
  public static Points of(Stream<Point> points, int variables) {
    RowStore store = new RowStore(variables);
    IntStream.Builder starts = IntStream.builder().add(0);
    for (Iterator<Point> each = points.iterator(); each.hasNext(); ) {
      Point point = each.next();
      int first = store.size();
      for (@Nullable BigDecimal[] row : point.rowsWithGaps()) {
        store.add(row);
        if (store.size() == first + 1) {
          store.name(point.label(), point.level());
        }
        point
            .extent()
            .ifPresent(extent -> store.among(store.size() == first + 1 ? extent : BigDecimal.ZERO));
      }
      starts.add(store.size());
    }
    int[] first = starts.build().toArray();
    return new Points(
        store, first.length - 1, null, first, new Names(i -> store.labels.get(first[i]), i -> 0));
  }

  /**
   * Gathers points of one row each into subgroups.
   *
   * @param positions the points in their new order, or null if that is the old
   * @param first the first position of each subgroup, and then the end
   */
  public Points grouped(int @Nullable [] positions, int[] first, Names called) {
    return new Points(
        store,
        first.length - 1,
        positions == null ? order : Arrays.stream(positions).map(this::row).toArray(),
        first,
        called);
  }

  public Points named(Names called) {
    return new Points(store, size, order, starts, called);
  }

  /** Returns the same points with other values, whose rows are in the order of these. */
  public Points withValues(RowStore values) {
    return new Points(values, size, null, starts, names);
  }

  /** Returns the points at some indices, which rise. */
  public Points select(int[] indices) {
    return indices.length == size ? this : select(indices, row -> true);
  }

  public Points range(int from, int to) {
    return from == 0 && order == null
        ? new Points(store, to, null, starts, names)
        : select(IntStream.range(from, to).toArray());
  }

  /**
   * Returns the points without their rows that lack a value, and without those that then have none.
   */
  public Points completeRows() {
    IntPredicate whole = row -> !store.incomplete.get(row);
    return complete
        ? this
        : select(
            IntStream.range(0, size)
                .filter(i -> IntStream.range(start(i), start(i + 1)).map(this::row).anyMatch(whole))
                .toArray(),
            whole);
  }

  public int size() {
    return size;
  }

  /** Returns the number of rows in a point. */
  public int size(int point) {
    return starts == null ? 1 : starts[point + 1] - starts[point];
  }

  public int rowCount() {
    return start(size);
  }

  /** Returns the position of a point's first row among the rows of all. */
  public int start(int point) {
    return starts == null ? point : starts[point];
  }

  public int dimension() {
    return store.columns.length;
  }

  public boolean hasSubgroups() {
    return starts != null;
  }

  /** Returns the median size. */
  public int usualSize() {
    return starts == null
        ? 1
        : (int)
            Vectors.select(IntStream.range(0, size).mapToDouble(this::size).toArray(), size / 2);
  }

  /** Returns true if no row of the store lacks a value, and so no point does. */
  public boolean isComplete() {
    return complete;
  }

  public boolean hasGap(int point) {
    for (int at = start(point); !complete && at < start(point + 1); at++) {
      if (store.incomplete.get(row(at))) {
        return true;
      }
    }
    return false;
  }

  public String label(int point) {
    IntFunction<String> text = names.text();
    String label = text == null ? "" : text.apply(point);
    long number = label.isEmpty() ? number(point) : 0;
    return number > 0 ? Long.toString(number) : label;
  }

  public long number(int point) {
    return names.number().applyAsLong(point);
  }

  public Names names() {
    return names;
  }

  /** Returns the labels, among which a number is found at once. */
  public List<String> labels() {
    return new PointLabels(this);
  }

  /** Returns the level whose baseline judges a point, or "". */
  public String level(int point) {
    return store.levels.get(row(start(point)));
  }

  public boolean hasExtents() {
    return !store.extents.isEmpty();
  }

  /** Returns what a point's count was counted among; without that, its number of rows. */
  public double extent(int point) {
    double sum = 0;
    for (int at = start(point); at < start(point + 1); at++) {
      sum += row(at) < store.extents.size() ? reading(store.extents, row(at)) : 1;
    }
    return sum;
  }

  /** Returns a variable in every row, in order. */
  public List<BigDecimal> values(int variable) {
    return new AbstractList<>() {
      @Override
      public BigDecimal get(int at) {
        return store.columns[variable].get(row(Objects.checkIndex(at, size())));
      }

      @Override
      public int size() {
        return rowCount();
      }
    };
  }

  public Summary summary(int variable) {
    ValueList values = store.columns[variable];
    Summary summary = Summary.empty();
    for (int at = 0; at < rowCount(); at++) {
      int row = row(at);
      if (values.isPacked(row)) {
        summary.addDecimal(values.digits(row), values.scale(row));
      } else {
        summary.add(values.get(row));
      }
    }
    return summary;
  }

  /** Returns the rows, each as a point that is labelled by its number among them. */
  public Points rows() {
    return new Points(store, rowCount(), order, null, new Names(null, row -> row + 1L));
  }

  /**
   * Returns how many of a variable's values lie beyond a bound: above it for the side 1, and below
   * for −1.
   */
  public long countBeyond(int variable, BigDecimal bound, int side) {
    Centre centre = new Centre(bound);
    long count = 0;
    for (int at = 0; at < rowCount(); at++) {
      double distance = centre.from(store.columns[variable], row(at));
      count +=
          (distance == 0
                      ? store.columns[variable].get(row(at)).compareTo(bound)
                      : Math.signum(distance))
                  == side
              ? 1
              : 0;
    }
    return count;
  }

  /** Returns {@link Point#reading} for a point that lacks nothing. */
  public double reading(int point, int variable) {
    double sum = 0;
    for (int at = start(point); at < start(point + 1); at++) {
      sum += reading(store.columns[variable], row(at));
    }
    return sum;
  }

  public Point get(int point) {
    List<@Nullable BigDecimal[]> rows = new ArrayList<>(size(Objects.checkIndex(point, size)));
    BigDecimal extent = BigDecimal.ZERO;
    for (int at = start(point); at < start(point + 1); at++) {
      int row = row(at);
      @Nullable BigDecimal[] values = new BigDecimal[dimension()];
      for (int i = 0; i < values.length; i++) {
        values[i] = store.absent[i].get(row) ? null : store.columns[i].get(row);
      }
      rows.add(values);
      extent = extent.add(row < store.extents.size() ? store.extents.get(row) : BigDecimal.ONE);
    }
    Point made = Point.of(label(point), rows).at(level(point));
    return hasExtents() ? made.among(extent) : made;
  }

  int row(int position) {
    return order == null ? position : order[position];
  }

  private Points select(int[] indices, IntPredicate keeps) {
    int[] rows = new int[starts == null ? indices.length : rowCount()];
    int[] first = starts == null ? null : new int[indices.length + 1];
    int count = 0;
    for (int i = 0; i < indices.length; i++) {
      for (int at = start(indices[i]); at < start(indices[i] + 1); at++) {
        if (keeps.test(row(at))) {
          rows[count++] = row(at);
        }
      }
      if (first != null) {
        first[i + 1] = count;
      }
    }
    IntFunction<String> text = names.text();
    return new Points(
        store,
        indices.length,
        rows,
        first,
        new Names(text == null ? null : i -> text.apply(indices[i]), i -> number(indices[i])));
  }

  private static double reading(ValueList values, int row) {
    return values.isPacked(row) && Keys.isFaithful(values.digits(row), values.scale(row))
        ? Keys.of(values.digits(row), values.scale(row))
        : Point.reading(values.get(row));
  }
}

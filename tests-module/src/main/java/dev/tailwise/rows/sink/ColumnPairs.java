package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every two of several columns, each pair with the rows that have both its cells. It holds either
 * exact sums, in memory that does not grow, or the values.
 */
public final class ColumnPairs implements RowSink<ColumnPairs> {
  private final List<Column> columns;
  private final @Nullable Column count;
  private final Keep keep;

  /** The sums of the complete rows, and those of each pair over the other rows. */
  private final Vectors complete;

  private final Map<List<Integer>, VectorSummary> incomplete = new HashMap<>();

  /** Each column's values, and the observations that they belong to. */
  private final List<Sample> values;

  private final List<BitSet> present;
  private long observations;

  /** Takes {@code NOTHING} for the sums, or {@code EVERYTHING} for the values. */
  public ColumnPairs(List<Column> columns, @Nullable Column count, Keep keep) {
    this.columns = columns;
    this.count = count;
    this.keep = keep;
    complete = new Vectors(keep == Keep.NOTHING ? columns : columns.subList(0, 1), null, count);
    values = Stream.generate(Sample::empty).limit(columns.size()).toList();
    present = Stream.generate(BitSet::new).limit(columns.size()).toList();
  }

  /** Returns the sums of two columns, of which the first is the earlier. */
  public VectorSummary summary(int first, int second) {
    VectorSummary sums = emptySummary(first, second);
    complete
        .ungrouped()
        .ifPresent(all -> sums.merge(all.select(sums.names().toArray(String[]::new))));
    return sums.merge(incomplete.getOrDefault(List.of(first, second), emptySummary(first, second)));
  }

  /** Returns a column's values in the rows that also have the other column's. */
  public List<BigDecimal> values(int column, int other) {
    List<BigDecimal> all = values.get(column).values().orElseThrow();
    if (present.get(column).equals(present.get(other))) {
      return all;
    }
    Iterator<BigDecimal> next = all.iterator();
    List<BigDecimal> shared = new ArrayList<>();
    present.get(column).stream()
        .forEach(
            row -> {
              BigDecimal value = next.next();
              if (present.get(other).get(row)) {
                shared.add(value);
              }
            });
    return shared;
  }

  /** Returns the number of observations that lack a cell of two columns. */
  public long skipped(int first, int second) {
    if (keep == Keep.NOTHING) {
      return observations - summary(first, second).count();
    }
    BitSet both = (BitSet) present.get(first).clone();
    both.and(present.get(second));
    return observations - both.cardinality();
  }

  @Override
  public int accept(Row row) {
    long times = count == null ? 1 : row.count(count);
    if (times < 0) {
      return 1;
    } else if (keep.allows(observations, times)) {
      addValues(row, (int) times);
    } else if (complete.accept(row) > 0) {
      addIncomplete(row, times);
    }
    observations += times;
    return 0;
  }

  @Override
  public void merge(ColumnPairs later) {
    complete.merge(later.complete);
    later.incomplete.forEach((pair, sums) -> incomplete.merge(pair, sums, VectorSummary::merge));
    if (keep.allows(observations, later.observations)) {
      for (int i = 0; i < columns.size(); i++) {
        BitSet rows = present.get(i);
        values.get(i).merge(later.values.get(i));
        later.present.get(i).stream().forEach(row -> rows.set((int) observations + row));
      }
    }
    observations += later.observations;
  }

  private void addValues(Row row, int times) {
    for (int i = 0; i < columns.size(); i++) {
      Decimal cell = row.measurement(columns.get(i));
      if (cell != null) {
        cell.addTo(values.get(i), times);
        present.get(i).set((int) observations, (int) observations + times);
      }
    }
  }

  private void addIncomplete(Row row, long times) {
    List<Integer> earlier = new ArrayList<>();
    BigDecimal[] cells = new BigDecimal[columns.size()];
    for (int second = 0; second < cells.length; second++) {
      Decimal cell = row.measurement(columns.get(second));
      if (cell != null) {
        cells[second] = cell.toBigDecimal();
        for (int first : earlier) {
          incomplete
              .computeIfAbsent(
                  List.of(first, second), pair -> emptySummary(pair.get(0), pair.get(1)))
              .add(new BigDecimal[] {cells[first], cells[second]}, times);
        }
        earlier.add(second);
      }
    }
  }

  private VectorSummary emptySummary(int first, int second) {
    return VectorSummary.empty(List.of(columns.get(first).name(), columns.get(second).name()));
  }
}

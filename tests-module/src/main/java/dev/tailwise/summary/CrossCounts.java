package dev.tailwise.summary;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A contingency table: how often each pair of categories occurred. Rows and columns keep the order
 * of their first appearance.
 *
 * <p>The rules for merging and threads are those of {@link Summary}.
 */
public final class CrossCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final LinkedHashMap<String, Counts> rows = new LinkedHashMap<>();
  private final Counts columns = Counts.empty();

  private CrossCounts() {}

  /** {@return a summary of no observations} */
  public static CrossCounts empty() {
    return new CrossCounts();
  }

  /** {@return the table, with rows and columns labelled 1, 2 and so on} */
  public static CrossCounts of(long[][] table) {
    CrossCounts summary = new CrossCounts();
    for (int i = 0; i < table.length; i++) {
      Require.that(
          table[i].length == table[0].length,
          "row "
              + (i + 1)
              + " has "
              + Digits.count(table[i].length, "count")
              + ", but row 1 has "
              + table[0].length);
      for (int j = 0; j < table[i].length; j++) {
        summary.add(Integer.toString(i + 1), Integer.toString(j + 1), table[i][j]);
      }
    }
    return summary;
  }

  /** Adds an observation, and returns this summary. */
  public CrossCounts add(String row, String column) {
    return add(row, column, 1);
  }

  /** Adds so many observations, and returns this summary. */
  public CrossCounts add(String row, String column, long times) {
    Objects.requireNonNull(row);
    columns.add(column, times);
    rows.computeIfAbsent(row, added -> Counts.empty()).add(column, times);
    return this;
  }

  /** Adds the observations of another summary, which is left as it is, and returns this one. */
  public CrossCounts merge(CrossCounts other) {
    columns.merge(other.columns);
    other.rows.forEach(
        (row, cells) -> rows.computeIfAbsent(row, added -> Counts.empty()).merge(cells));
    return this;
  }

  /** {@return an independent summary of the same observations} */
  public CrossCounts copy() {
    return new CrossCounts().merge(this);
  }

  /** {@return the rows with their totals} */
  public Counts rowTotals() {
    Counts totals = Counts.empty();
    rows.forEach((row, cells) -> totals.add(row, cells.count()));
    return totals;
  }

  /** {@return the columns with their totals} */
  public Counts columnTotals() {
    return columns.copy();
  }

  /** {@return the number of cells, rows times columns} */
  public long cellCount() {
    return (long) rows.size() * columns.categoryCount();
  }

  /** {@return the number of observations} */
  public long count() {
    return columns.count();
  }

  /** {@return the number of observations in a cell, which is 0 for an unknown one} */
  public long count(String row, String column) {
    Counts cells = rows.get(row);
    return cells == null ? 0 : cells.count(column);
  }

  @Override
  public String toString() {
    return rows.entrySet().stream()
        .map(row -> row.getKey() + ": " + row.getValue())
        .collect(Collectors.joining("; "));
  }

  /**
   * {@return whether the other has the same rows and columns, in the same order, and the same
   * counts}
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof CrossCounts that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        columns,
        rowTotals(),
        rows.values().stream()
            .map(row -> columns.labels().stream().map(row::count).toList())
            .toList());
  }
}

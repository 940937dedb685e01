package dev.tailwise.report.document;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each item of a list. Cells are made when they are written.
 *
 * <p>The table and each column are for people, for data formats (where they have a key), or both.
 */
public final class Table<T> implements Block {
  /** A column's key in data formats and its label for people; either may be absent. */
  public record Heading(@Nullable String key, @Nullable String label, boolean bounded) {}

  private final @Nullable String key;
  private boolean shown;
  private final List<T> items;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Function<T, Value>> cells = new ArrayList<>();
  private String caption = "";
  private boolean supplementary;
  private boolean bounded;
  private String title = "";
  private String footnote = "";

  private Table(@Nullable String key, boolean shown, List<T> items) {
    this.key = key;
    this.shown = shown;
    this.items = items;
  }

  /** Starts a table for people and for data formats. */
  public static <T> Table<T> of(String key, List<T> items) {
    return new Table<>(key, true, items);
  }

  /** Starts a table for people only. */
  public static <T> Table<T> forPeople(List<T> items) {
    return new Table<>(null, true, items);
  }

  /** Starts a table for data formats only. */
  public static <T> Table<T> forData(String key, List<T> items) {
    return new Table<>(key, false, items);
  }

  /** Returns the items 0, 1, 2 and so on, which take no memory. */
  public static List<Integer> indices(int count) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return Objects.checkIndex(index, count);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** Keeps this table for data formats only. */
  public Table<T> hidden() {
    shown = false;
    return this;
  }

  /** Marks a table that a paper would leave out. */
  public Table<T> supplementary() {
    supplementary = true;
    return this;
  }

  public boolean isSupplementary() {
    return supplementary;
  }

  /** Marks a table of numbers that cannot exceed 1, which a journal prints without the zero. */
  public Table<T> bounded() {
    bounded = true;
    return this;
  }

  public boolean isBounded() {
    return bounded;
  }

  /** Gives the title in a paper of a table whose headings say enough on a screen. */
  public Table<T> withTitle(String text) {
    title = text;
    return this;
  }

  /** Returns the title in a paper, or "". */
  public String title() {
    return title.isEmpty() ? caption : title;
  }

  /** Gives the note under the table in a paper, where it stands without the rest of the report. */
  public Table<T> withFootnote(String text) {
    footnote = text;
    return this;
  }

  public String footnote() {
    return footnote;
  }

  public Table<T> withCaption(String text) {
    caption = text;
    return this;
  }

  /** Adds a column. Without a key it is for people only, and without a label for data only. */
  public Table<T> column(@Nullable String key, @Nullable String label, Function<T, Value> cell) {
    headings.add(new Heading(key, label, false));
    cells.add(cell);
    return this;
  }

  /** Marks the last column as one of numbers that cannot exceed 1. */
  public Table<T> boundedColumn() {
    Heading last = headings.remove(headings.size() - 1);
    headings.add(new Heading(last.key(), last.label(), true));
    return this;
  }

  public @Nullable String key() {
    return key;
  }

  public boolean isShown() {
    return shown;
  }

  public String caption() {
    return caption;
  }

  public List<Heading> headings() {
    return headings;
  }

  public int rowCount() {
    return items.size();
  }

  public Value cell(int row, int column) {
    return cells.get(column).apply(items.get(row));
  }

  /** Returns a row's cells by key, for data formats. */
  public Map<String, Value> data(int row) {
    Map<String, Value> data = new LinkedHashMap<>();
    for (int column = 0; column < headings.size(); column++) {
      String columnKey = headings.get(column).key();
      if (columnKey != null) {
        data.put(columnKey, cell(row, column));
      }
    }
    return data;
  }
}

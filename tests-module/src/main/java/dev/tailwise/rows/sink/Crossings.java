package dev.tailwise.rows.sink;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.CrossCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contingency table, from pairs of labels or from a grid of counts. */
public final class Crossings implements RowSink<Crossings> {
  /** How a file's columns hold the table. */
  public sealed interface Source {}

  /** A row for each observation, or for each cell if it has a count. */
  public record Stacked(Column row, Column column, @Nullable Column count) implements Source {}

  /** A row and a column for each row and column of the table. Rows without labels are numbered. */
  public record Grid(@Nullable Column labels, List<Column> columns) implements Source {}

  private record Line(@Nullable String label, List<Long> counts) {}

  private final Source source;
  private CrossCounts stacked = CrossCounts.empty();
  private final List<Line> lines = new ArrayList<>();
  private long rows;

  public Crossings(Source source) {
    this.source = source;
  }

  /** Returns the names of what tells the rows apart, and the columns, as far as they have names. */
  public List<String> factorNames() {
    return factors().stream().map(Column::name).toList();
  }

  @Override
  public List<Column> factors() {
    return source instanceof Stacked pair
        ? List.of(pair.row(), pair.column())
        : Stream.ofNullable(((Grid) source).labels()).toList();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    int factor = factors().indexOf(column);
    if (factor == 0 && source instanceof Grid) {
      lines.sort(Comparator.comparing(Line::label, order));
    } else if (factor >= 0) {
      List<String> rowLabels = new ArrayList<>(stacked.rowTotals().labels());
      List<String> columnLabels = new ArrayList<>(stacked.columnTotals().labels());
      (factor == 0 ? rowLabels : columnLabels).sort(order);
      CrossCounts sorted = CrossCounts.empty();
      rowLabels.forEach(
          row -> columnLabels.forEach(label -> sorted.add(row, label, stacked.count(row, label))));
      stacked = sorted;
    }
  }

  /** Returns the column that holds each cell's count, if the table is stacked and has one. */
  public Optional<Column> countColumn() {
    return source instanceof Stacked pair ? Optional.ofNullable(pair.count()) : Optional.empty();
  }

  /** Returns what was counted, as in "Hair by Eye". */
  public String subject() {
    return source instanceof Stacked pair
        ? pair.row().name() + " by " + pair.column().name()
        : "a table of counts";
  }

  /** Returns whether some cell of the table must have stood in more than one row. */
  public boolean hasRepeats() {
    return source instanceof Stacked
        ? rows > stacked.cellCount()
        : lines.size() > table().rowTotals().categoryCount();
  }

  /** Returns whether every cell of a stacked table stood in exactly one row. */
  public boolean hasOneRowForEachCell() {
    List<String> columns = stacked.columnTotals().labels();
    return rows == stacked.cellCount()
        && stacked.rowTotals().labels().stream()
            .allMatch(row -> columns.stream().allMatch(column -> stacked.count(row, column) > 0));
  }

  /** Returns the table. */
  public CrossCounts table() {
    if (!(source instanceof Grid grid)) {
      return stacked;
    }
    CrossCounts table = CrossCounts.empty();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      for (int j = 0; j < line.counts().size(); j++) {
        table.add(
            Objects.requireNonNullElse(line.label(), Integer.toString(i + 1)),
            grid.columns().get(j).name(),
            line.counts().get(j));
      }
    }
    return table;
  }

  @Override
  public int accept(Row row) {
    if (source instanceof Stacked pair) {
      String first = row.label(pair.row());
      String second = row.label(pair.column());
      long times = pair.count() == null ? 1 : row.count(pair.count());
      if (first == null || second == null || times < 0) {
        return 1;
      }
      rows++;
      stacked.add(first, second, times);
    } else if (source instanceof Grid grid) {
      long[] counts = new long[grid.columns().size()];
      for (int j = 0; j < counts.length; j++) {
        counts[j] = row.count(grid.columns().get(j));
        if (counts[j] < 0) {
          throw row.refusal(
              grid.columns().get(j), "a count is missing", "Write 0 if there were none.");
        }
      }
      lines.add(
          new Line(
              grid.labels() == null ? null : row.label(grid.labels()),
              Arrays.stream(counts).boxed().toList()));
    }
    requireFewCells();
    return 0;
  }

  @Override
  public void merge(Crossings later) {
    rows += later.rows;
    stacked.merge(later.stacked);
    lines.addAll(later.lines);
    requireFewCells();
  }

  private void requireFewCells() {
    requireFewCells(
        source instanceof Grid grid
            ? (long) lines.size() * grid.columns().size()
            : stacked.cellCount());
  }

  static void requireFewCells(long cells) {
    if (cells > Levels.LIMIT) {
      throw new Refusal(
          "the table has more than " + Levels.LIMIT + " cells",
          Message.of(
              "A column may hold identifiers or measurements. Choose two that name categories",
              Message.either(".", Message.of(", with ", Setting.GROUP.to("A,B"), "."))));
    }
  }
}

package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.RowNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's rows for a chart, packed, and on several threads. A row that is skipped still
 * counts, so the others keep their numbers.
 */
public final class FileRows implements RowSink<FileRows> {
  /** The lines of so many incomplete rows are named. */
  static final int MOST_LISTED = 10;

  /** A row that lacks a cell, and its index among those that are kept; or −1. */
  record Gap(long line, int row) {}

  final PointLayout layout;
  final SubgroupRuns runs = new SubgroupRuns();
  final List<Gap> gaps = new ArrayList<>();
  final ModeColumns modes;
  long skipped;

  /** How many rows in a row, up to the last, have no value. */
  long valueless;

  private final List<RowStore> earlier = new ArrayList<>();
  private final RowNumbers numbers;
  private RowStore rows;
  private int kept;

  /** Takes the columns that may turn out to name operating modes. */
  public FileRows(PointLayout layout, List<Column> candidates) {
    this.layout = layout;
    numbers = new RowNumbers(layout.variables());
    rows = new RowStore(layout.variables().size());
    modes = new ModeColumns(candidates);
  }

  /** Returns the rows that were kept, each as a point. */
  Points rows() {
    if (!earlier.isEmpty()) {
      earlier.add(rows);
      rows = new RowStore(layout.variables().size());
      rows.merge(earlier);
      earlier.clear();
    }
    return rows.points();
  }

  @Override
  public int accept(Row row) {
    String key = layout.subgroup() == null ? "" : row.text(layout.subgroup());
    boolean complete = numbers.read(row);
    @Nullable BigDecimal[] values = complete && numbers.isCompact() ? null : values(row);
    boolean empty =
        !complete && Arrays.stream(Objects.requireNonNull(values)).allMatch(Objects::isNull);
    BigDecimal extent = layout.extent() == null ? BigDecimal.ONE : layout.extent().of(row);
    boolean keeps = key != null && extent != null && !empty;
    String level = layout.level(row);
    valueless = empty ? valueless + 1 : 0;
    if (key != null && layout.subgroup() != null) {
      runs.add(key, level, kept);
    }
    if (!(keeps && complete) && gaps.size() < MOST_LISTED) {
      gaps.add(new Gap(row.line(), keeps ? kept : -1));
    }
    if (!keeps) {
      rows.skip();
      skipped++;
      return 1;
    }
    if (values == null) {
      rows.add(numbers.unscaled(), numbers.scales());
    } else {
      rows.add(values);
    }
    if (layout.label() != null || !level.isEmpty()) {
      rows.name(
          layout.label() == null ? "" : Objects.requireNonNullElse(row.text(layout.label()), ""),
          level);
    }
    if (layout.extent() != null) {
      rows.among(Objects.requireNonNull(extent));
    }
    modes.see(row, kept++);
    return 0;
  }

  @Override
  public void merge(FileRows later) {
    earlier.addAll(List.of(rows, later.rows));
    rows = new RowStore(layout.variables().size());
    runs.merge(later.runs, kept);
    modes.merge(later.modes, kept);
    later.gaps.stream()
        .limit(MOST_LISTED - (long) gaps.size())
        .forEach(gap -> gaps.add(new Gap(gap.line(), gap.row() < 0 ? -1 : kept + gap.row())));
    valueless = later.valueless + (later.valueless == later.rows.numbered() ? valueless : 0);
    kept += later.kept;
    skipped += later.skipped;
  }

  @Override
  public void shiftLines(long before) {
    gaps.replaceAll(gap -> new Gap(gap.line() + before, gap.row()));
  }

  @Override
  public List<Column> factors() {
    return Stream.ofNullable(layout.level() != null ? layout.level() : layout.subgroup()).toList();
  }

  private @Nullable BigDecimal[] values(Row row) {
    @Nullable BigDecimal[] values = new BigDecimal[layout.variables().size()];
    for (int i = 0; i < values.length; i++) {
      Decimal cell = row.measurement(layout.variables().get(i));
      values[i] = cell == null ? null : cell.toBigDecimal();
    }
    return values;
  }
}

package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Subgroup;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers rows into points, with gaps for their missing cells. A row that is skipped still counts,
 * so the others keep their labels.
 */
final class PointReader {
  /** A subgroup whose rows are still coming. */
  private record Open(String label, long index, List<@Nullable BigDecimal[]> rows) {}

  /** A row that lacks a cell, and the index of its point; or −1 if it is in none. */
  private record Gap(long line, long point) {}

  private static final int LONG_SILENCE = 10;
  private static final int LARGEST_SUBGROUP = 1_000_000;

  private final PointLayout layout;
  private final Consumer<Subgroup> points;
  private final long numbered;

  /** Live, what to do about a cell that cannot be read, which is then absent. */
  private final @Nullable Consumer<Refusal> unreadable;

  private final Map<String, Open> open = new LinkedHashMap<>();
  private final List<Gap> gaps = new ArrayList<>();

  /** Each variable's first value, and the index of the first point with another. */
  private final @Nullable BigDecimal[] first;

  private final long[] firstChange;
  private String lastKey = "";
  private boolean scattered;
  private long skipped;
  private long valueless;
  private long started;

  /**
   * Live, a subgroup ends where the next begins. Otherwise its rows may stand anywhere.
   *
   * @param numbered the number after which points without a label are numbered
   */
  PointReader(
      PointLayout layout,
      long numbered,
      @Nullable Consumer<Refusal> unreadable,
      Consumer<Subgroup> points) {
    this.layout = layout;
    this.numbered = numbered;
    this.unreadable = unreadable;
    this.points = points;
    first = new BigDecimal[layout.variables().size()];
    firstChange = new long[first.length];
    Arrays.fill(firstChange, Long.MAX_VALUE);
  }

  /** Reads a whole file, and returns its points. */
  static PointsRead all(FileScan file, PointLayout layout, long numbered) {
    List<Subgroup> points = new ArrayList<>();
    PointReader reader = new PointReader(layout, numbered, null, points::add);
    file.forEach(row -> reader.accept(row, file.rowNumber()));
    reader.flush();
    return new PointsRead(
        points,
        reader.skipped + points.stream().mapToLong(Subgroup::size).sum(),
        reader::constant,
        reader::warnings,
        reader.silence(file));
  }

  /** Takes the row with this number, from 1, and returns whether it had anything to chart. */
  boolean accept(Row row, long number) {
    String key =
        layout.subgroup() != null
            ? row.text(layout.subgroup())
            : Long.toString(numbered + (number - 1) / layout.size() + 1);
    if (key != null && !key.equals(lastKey)) {
      scattered |= open.containsKey(key);
      lastKey = key;
      if (unreadable != null || layout.subgroup() == null) {
        flush();
      }
    }
    @Nullable BigDecimal[] values = values(row);
    int missing = Collections.frequency(Arrays.asList(values), null);
    valueless = missing == values.length ? valueless + 1 : 0;
    if (key == null || missing == values.length) {
      skipped++;
      noteGap(row, -1);
      return false;
    }
    String label = layout.label() == null ? null : row.text(layout.label());
    Open point =
        open.computeIfAbsent(
            key, own -> new Open(label == null ? own : label, started++, new ArrayList<>(1)));
    Refusal.unless(
        point.rows().size() < LARGEST_SUBGROUP,
        "a subgroup has more than 1000000 rows",
        "Check the --subgroup column.");
    point.rows().add(values);
    if (missing > 0) {
      noteGap(row, point.index());
    } else {
      noteChanges(values, point.index());
    }
    return true;
  }

  /** Returns whether the subgroup that is being read has all the rows that are expected. */
  boolean isFull(long number) {
    Open last = open.get(lastKey);
    return layout.subgroup() == null
        ? number % layout.size() == 0
        : last != null && last.rows().size() == layout.size();
  }

  /** Hands on the subgroups that are open. */
  void flush() {
    List<Open> ended = List.copyOf(open.values());
    open.clear();
    ended.forEach(subgroup -> points.accept(Subgroup.withGaps(subgroup.label(), subgroup.rows())));
  }

  /** Returns the number of rows that are in no point. */
  long skipped() {
    return skipped;
  }

  /** Returns a warning if the latest rows, for longer than a lost reading, have had no value. */
  Optional<String> silence(FileScan file) {
    long rows = valueless + file.table().emptyRows();
    return rows < LONG_SILENCE
        ? Optional.empty()
        : Optional.of(
            "The last "
                + rows
                + " rows have no value to chart, so the process is not being watched.");
  }

  /** Returns the variables that have a single value in so many of the first points. */
  List<String> constant(int count) {
    return IntStream.range(0, first.length)
        .filter(i -> firstChange[i] >= count)
        .mapToObj(layout.names()::get)
        .toList();
  }

  /**
   * Takes the number of rows that were not charted in the end, and that of the points of Phase I.
   */
  List<String> warnings(long uncharted, int past) {
    List<String> warnings =
        new ArrayList<>(
            PointsRead.skipped(
                uncharted,
                gaps.stream()
                    .filter(gap -> gap.point() < past || layout.size() != 1)
                    .map(Gap::line)
                    .toList()));
    if (scattered) {
      warnings.add("Rows that stand apart share a subgroup's label, and were put in one subgroup.");
    }
    return warnings;
  }

  private void noteGap(Row row, long point) {
    if (gaps.size() < PointsRead.MOST_LISTED) {
      gaps.add(new Gap(row.line(), point));
    }
  }

  private void noteChanges(@Nullable BigDecimal[] values, long point) {
    for (int i = 0; i < values.length; i++) {
      BigDecimal start = first[i];
      if (start == null) {
        first[i] = values[i];
      } else if (point < firstChange[i]
          && start.compareTo(Objects.requireNonNull(values[i])) != 0) {
        firstChange[i] = point;
      }
    }
  }

  private @Nullable BigDecimal[] values(Row row) {
    @Nullable BigDecimal[] values = new BigDecimal[first.length];
    List<Refusal> refusals = new ArrayList<>(0);
    for (int i = 0; i < values.length; i++) {
      try {
        Decimal cell = row.measurement(layout.variables().get(i));
        values[i] = cell == null ? null : cell.toBigDecimal();
      } catch (Refusal refusal) {
        refusals.add(refusal);
      }
    }
    if (!refusals.isEmpty()) {
      if (unreadable == null || Arrays.stream(values).allMatch(Objects::isNull)) {
        throw refusals.get(0);
      }
      unreadable.accept(refusals.get(0));
    }
    return values;
  }
}

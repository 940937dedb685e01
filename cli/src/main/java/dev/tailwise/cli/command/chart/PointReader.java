package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.LabelRuns;
import dev.tailwise.cli.command.option.PointNames;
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

  /** What a row says: its subgroup, its label and its values. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(
      @Nullable String key, @Nullable String label, @Nullable BigDecimal[] values, long line) {}

  /** A row that lacks a cell, and the index of its point; or −1 if it is in none. */
  private record Gap(long line, long point) {}

  private static final int LONG_SILENCE = 10;
  private static final int LABELS_REMEMBERED_LIVE = 20_000;
  private static final int LARGEST_SUBGROUP = 1_000_000;

  private final PointLayout layout;
  private final Consumer<Subgroup> points;
  private final long numbered;
  private final PointNames names;

  /** Live, what to do about a cell that cannot be read, which is then absent. */
  private final @Nullable Consumer<Refusal> unreadable;

  private final Map<String, Open> open = new LinkedHashMap<>();
  private final List<Gap> gaps = new ArrayList<>();

  /** Each variable's first value, and the index of the first point with another. */
  private final @Nullable BigDecimal[] first;

  private final long[] firstChange;
  private String lastKey = "";

  /** Whether the rows of a subgroup may stand anywhere, or else it ends where the next begins. */
  private boolean joining;

  /** Whether labels that name the points are made to differ. */
  private boolean naming;

  private long skipped;
  private long valueless;
  private long started;

  /** Takes the monitor whose points these follow, if there is one. */
  PointReader(
      PointLayout layout,
      Optional<Monitor> resumed,
      @Nullable Consumer<Refusal> unreadable,
      Consumer<Subgroup> points) {
    this.layout = layout;
    this.unreadable = unreadable;
    this.points = points;
    numbered = resumed.map(StateOption::numbered).orElse(0L);
    names =
        new PointNames(
            resumed.map(Monitor::count).orElse(0L),
            resumed.map(Monitor::lastLabel).orElse(""),
            unreadable == null ? Integer.MAX_VALUE : LABELS_REMEMBERED_LIVE);
    naming = layout.label() == null || layout.label().equals(layout.subgroup());
    first = new BigDecimal[layout.variables().size()];
    firstChange = new long[first.length];
    Arrays.fill(firstChange, Long.MAX_VALUE);
  }

  /** Reads a whole file, and returns its points. */
  static PointsRead all(FileScan file, PointLayout layout, Optional<Monitor> resumed) {
    List<Subgroup> points = new ArrayList<>();
    PointReader reader = new PointReader(layout, resumed, null, points::add);
    Optional<LabelRuns> labels = Optional.empty();
    if (layout.subgroup() == null) {
      file.forEach(row -> reader.accept(row, file.rowNumber()));
    } else {
      labels = Optional.of(reader.readLabelled(file));
    }
    reader.flush();
    return new PointsRead(
        points,
        reader.skipped + points.stream().mapToLong(Subgroup::size).sum(),
        reader::constant,
        reader::warnings,
        reader.silence(file),
        labels);
  }

  /** What the labels mean is known only when all of them have been seen. */
  private LabelRuns readLabelled(FileScan file) {
    List<Entry> entries = new ArrayList<>();
    file.forEach(row -> entries.add(entry(row, key(row, file.rowNumber()))));
    LabelRuns labels =
        new LabelRuns(
            LabelRuns.of(entries.stream().<@Nullable String>map(Entry::key).toList()), layout.by());
    joining = labels.joinsRuns();
    naming |= labels.splitsLabels();
    for (Entry entry : entries) {
      turnTo(entry.key());
      add(entry);
    }
    return labels;
  }

  /** Says that labels come back, so that from now on a column that names the points may too. */
  void expectRepeats() {
    naming = true;
  }

  /** Takes the row with this number, from 1, and returns whether it had anything to chart. */
  boolean accept(Row row, long number) {
    String key = key(row, number);
    // The subgroup before is handed on even if this row is refused.
    turnTo(key);
    return add(entry(row, key));
  }

  private @Nullable String key(Row row, long number) {
    return layout.subgroup() != null
        ? row.text(layout.subgroup())
        : Long.toString(numbered + (number - 1) / layout.size() + 1);
  }

  private Entry entry(Row row, @Nullable String key) {
    return new Entry(
        key, layout.label() == null ? null : row.text(layout.label()), values(row), row.line());
  }

  private void turnTo(@Nullable String key) {
    if (key != null && !key.equals(lastKey)) {
      lastKey = key;
      if (!joining) {
        flush();
      }
    }
  }

  private boolean add(Entry entry) {
    @Nullable BigDecimal[] values = entry.values();
    int missing = Collections.frequency(Arrays.asList(values), null);
    valueless = missing == values.length ? valueless + 1 : 0;
    if (entry.key() == null || missing == values.length) {
      skipped++;
      noteGap(entry, -1);
      return false;
    }
    Open point =
        open.computeIfAbsent(
            entry.key(),
            key ->
                new Open(
                    name(Objects.requireNonNullElse(entry.label(), key)),
                    started++,
                    new ArrayList<>(1)));
    Refusal.unless(
        point.rows().size() < LARGEST_SUBGROUP,
        "a subgroup has more than 1000000 rows",
        "Check the --subgroup column.");
    point.rows().add(values);
    if (missing > 0) {
      noteGap(entry, point.index());
    } else {
      noteChanges(values, point.index());
    }
    return true;
  }

  private String name(String label) {
    if (layout.subgroup() == null) {
      return label;
    }
    String own = names.next(label);
    return naming ? own : label;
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
    return PointsRead.skipped(
        uncharted,
        gaps.stream()
            .filter(gap -> gap.point() < past || layout.size() != 1)
            .map(Gap::line)
            .toList());
  }

  private void noteGap(Entry row, long point) {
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

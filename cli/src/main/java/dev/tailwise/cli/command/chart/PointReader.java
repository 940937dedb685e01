package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.PointNames;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a watch's rows into points, with gaps for their missing cells. A row that is skipped
 * still counts, so the others keep their labels.
 */
final class PointReader {
  private static final int LONG_SILENCE = 10;
  private static final int LABELS_REMEMBERED = 20_000;
  private static final int LARGEST_SUBGROUP = 1_000_000;

  private final PointLayout layout;
  private final Consumer<Subgroup> points;
  private final long numbered;
  private final PointNames names;

  /** What to do about a cell that cannot be read, which is then absent. */
  private final Consumer<Refusal> unreadable;

  /** The subgroup whose rows are still coming. */
  private final List<@Nullable BigDecimal[]> rows = new ArrayList<>();

  private String label = "";
  private String level = "";
  private BigDecimal extent = BigDecimal.ZERO;
  private String lastKey = "";

  /** Whether labels that name the points are made to differ. */
  private boolean naming;

  private long skipped;
  private long valueless;

  /** Takes the monitor whose points these follow. */
  PointReader(
      PointLayout layout,
      Monitor resumed,
      Consumer<Refusal> unreadable,
      Consumer<Subgroup> points) {
    this.layout = layout;
    this.unreadable = unreadable;
    this.points = points;
    numbered = StateOption.numbered(resumed);
    names = new PointNames(resumed.count(), resumed.lastLabel(), LABELS_REMEMBERED);
    naming = layout.label() == null || layout.label().equals(layout.subgroup());
  }

  /**
   * Returns a warning if so many of the latest rows, and a file's empty ones, are more than a lost
   * reading.
   */
  static Optional<String> silence(long valueless, FileScan file) {
    long rows = valueless + file.table().emptyRows();
    return rows < LONG_SILENCE
        ? Optional.empty()
        : Optional.of(
            "The last "
                + rows
                + " rows have no value to chart, so the process is not being watched.");
  }

  /** Says that labels come back, so that from now on a column that names the points may too. */
  void expectRepeats() {
    naming = true;
  }

  /** Takes the row with this number, from 1, and returns whether it had anything to chart. */
  boolean accept(Row row, long number) {
    String key =
        layout.subgroup() != null
            ? row.text(layout.subgroup())
            : Long.toString(numbered + (number - 1) / layout.size() + 1);
    String own = layout.level(row);
    // The subgroup before is handed on even if this row is refused.
    if (key != null && !(key.equals(lastKey) && own.equals(level))) {
      flush();
      lastKey = key;
      level = own;
    }
    @Nullable BigDecimal[] values = values(row);
    BigDecimal among = layout.extent() == null ? BigDecimal.ONE : layout.extent().of(row);
    boolean empty = Arrays.stream(values).allMatch(Objects::isNull);
    valueless = empty ? valueless + 1 : 0;
    if (key == null || among == null || empty) {
      skipped++;
      return false;
    }
    Refusal.unless(
        rows.size() < LARGEST_SUBGROUP,
        "a subgroup has more than 1000000 rows",
        "Check the --subgroup column.");
    if (rows.isEmpty()) {
      label =
          name(
              Objects.requireNonNullElse(
                  layout.label() == null ? null : row.text(layout.label()), key));
    }
    rows.add(values);
    extent = extent.add(among);
    return true;
  }

  /** Returns whether the subgroup that is being read has all the rows that are expected. */
  boolean isFull(long number) {
    return layout.subgroup() == null ? number % layout.size() == 0 : rows.size() == layout.size();
  }

  /** Hands on the subgroup that is open. */
  void flush() {
    if (!rows.isEmpty()) {
      Subgroup plain = Subgroup.withGaps(label, rows).at(level);
      Subgroup ended = layout.extent() == null ? plain : plain.among(extent.doubleValue());
      rows.clear();
      extent = BigDecimal.ZERO;
      points.accept(ended);
    }
  }

  /** Returns the number of rows that are in no point. */
  long skipped() {
    return skipped;
  }

  Optional<String> silence(FileScan file) {
    return silence(valueless, file);
  }

  private String name(String given) {
    if (layout.subgroup() == null) {
      return given;
    }
    String own = names.next(given);
    return naming ? own : given;
  }

  private @Nullable BigDecimal[] values(Row row) {
    @Nullable BigDecimal[] values = new BigDecimal[layout.variables().size()];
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
      if (Arrays.stream(values).allMatch(Objects::isNull)) {
        throw refusals.get(0);
      }
      unreadable.accept(refusals.get(0));
    }
    return values;
  }
}

package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.PointNames;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Refusal;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

  private final PointNames names;

  /** The subgroup whose rows are still coming. */
  private final List<@Nullable BigDecimal[]> rows = new ArrayList<>();

  private String label = "";
  private String level = "";
  private BigDecimal extent = BigDecimal.ZERO;
  private String lastKey = "";

  /** Whether labels that name the points are made to differ. */
  private boolean naming;

  /** The rows so far, with those before a restart, by which points without a label are numbered. */
  private long counted;

  private long skipped;
  private long valueless;

  /**
   * Takes the monitor whose points these follow, and any subgroup that its state holds unfinished.
   */
  PointReader(PointLayout layout, Monitor resumed, Consumer<Subgroup> points) {
    this.layout = layout;
    this.points = points;
    Map<String, String> state = resumed.properties();
    counted = StateOption.numbered(resumed) * Math.max(1, layout.size());
    // A call on a finished file moves the monitor on, and leaves these notes behind.
    if (shape(resumed).equals(state.get("reader_at"))) {
      counted = Long.parseLong(state.getOrDefault("rows_counted", ""));
      label = state.getOrDefault("open_label", "");
      level = state.getOrDefault("open_level", "");
      lastKey = state.getOrDefault("open_key", "");
      extent = Summary.checked(new BigDecimal(state.getOrDefault("open_among", "0")));
      state.getOrDefault("open_rows", "").lines().map(this::parse).forEach(rows::add);
    }
    names =
        new PointNames(
            resumed.count() + (rows.isEmpty() ? 0 : 1),
            rows.isEmpty() ? resumed.lastLabel() : label,
            LABELS_REMEMBERED);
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

  /** Takes the next row, and returns whether it had anything to chart. */
  boolean accept(LiveRow row) {
    counted++;
    String key =
        layout.subgroup() != null
            ? row.subgroup()
            : Long.toString((counted - 1) / layout.size() + 1);
    // The subgroup before is handed on even if this row is refused.
    if (key != null
        && !(key.equals(lastKey) && (row.fault() != null || row.level().equals(level)))) {
      flush();
      lastKey = key;
      level = row.level();
    }
    valueless = row.fault() != null ? valueless : row.isEmpty() ? valueless + 1 : 0;
    BigDecimal among = row.among();
    if (key == null || among == null || row.isEmpty()) {
      skipped++;
      return false;
    }
    Refusal.unless(
        rows.size() < LARGEST_SUBGROUP,
        "a subgroup has more than 1000000 rows",
        "Check the --subgroup column.");
    if (rows.isEmpty()) {
      label = name(Objects.requireNonNullElse(row.label(), key));
    }
    rows.add(row.values());
    extent = extent.add(among);
    return true;
  }

  /** Notes the subgroup that is unfinished. */
  void saveIn(Monitor monitor) {
    boolean open = !rows.isEmpty();
    monitor.setProperty("reader_at", shape(monitor));
    monitor.setProperty("rows_counted", Long.toString(counted));
    monitor.setProperty("open_label", open ? label : "");
    monitor.setProperty("open_level", open ? level : "");
    monitor.setProperty("open_key", open ? lastKey : "");
    monitor.setProperty("open_among", open ? extent.toString() : "");
    monitor.setProperty(
        "open_rows",
        rows.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .map(value -> Objects.toString(value, "NA"))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n")));
  }

  /** Returns whether the subgroup that is being read has all the rows that are expected. */
  boolean isFull() {
    return layout.subgroup() == null ? counted % layout.size() == 0 : rows.size() == layout.size();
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

  private String shape(Monitor monitor) {
    return monitor.count() + " " + layout.size();
  }

  private @Nullable BigDecimal[] parse(String line) {
    String[] cells = line.split(" ", -1);
    if (cells.length != layout.variables().size()) {
      throw new NumberFormatException(line);
    }
    @Nullable BigDecimal[] row = new BigDecimal[cells.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = cells[i].equals("NA") ? null : Summary.checked(new BigDecimal(cells[i]));
    }
    return row;
  }
}

package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.explaining.Modes;
import dev.tailwise.chart.points.Points;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.NameWords;
import dev.tailwise.rows.scan.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Looks at a sample of the rows for a column that names the operating modes of a process. */
final class ModeColumns {
  private static final int MOST_COLUMNS = 30;
  private static final int MOST_LABELS = 12;

  /** After the first so many rows of a block, only one in every few is looked at. */
  private static final int FIRST = 600;

  private static final int EVERY = 64;

  /** What has passed will not come again, so it cannot choose a new row's baseline. */
  private static final Set<String> PASSING =
      Set.of(
          "date", "day", "week", "month", "year", "batch", "lot", "run", "id", "time", "timestamp");

  /** For each column that has shown few labels, the rows of each. */
  private final Map<Column, Map<String, List<Integer>>> rows = new LinkedHashMap<>();

  ModeColumns(List<Column> candidates) {
    candidates.forEach(column -> rows.put(column, new LinkedHashMap<>()));
  }

  /** Returns the columns of a file that are worth a look. A variable may be a code for the mode. */
  static List<Column> candidates(Header header, PointLayout layout) {
    return layout.level() != null
        ? List.of()
        : header.columnsExcept(layout.others()).stream()
            .filter(
                column ->
                    header.firstCells(column).stream().distinct().limit(MOST_LABELS + 1).count()
                        <= MOST_LABELS)
            .filter(column -> NameWords.of(column.name()).stream().noneMatch(PASSING::contains))
            .sorted(Comparator.comparing(Column::numeric))
            .limit(MOST_COLUMNS)
            .toList();
  }

  void see(Row row, int index) {
    if (!rows.isEmpty() && (index < FIRST || index % EVERY == 0)) {
      rows.forEach(
          (column, own) ->
              own.computeIfAbsent(
                      Objects.requireNonNullElse(row.glance(column), ""),
                      label -> new ArrayList<>())
                  .add(index));
      rows.values().removeIf(own -> own.size() > MOST_LABELS + 1);
    }
  }

  void merge(ModeColumns later, int before) {
    rows.keySet().retainAll(later.rows.keySet());
    rows.forEach(
        (column, own) ->
            later
                .rows
                .getOrDefault(column, Map.of())
                .forEach(
                    (label, more) ->
                        more.forEach(
                            index ->
                                own.computeIfAbsent(label, first -> new ArrayList<>())
                                    .add(before + index))));
    rows.values().removeIf(own -> own.size() > MOST_LABELS + 1);
  }

  /**
   * Warns of the first column whose labels account for most of a variable, among so many first
   * rows.
   */
  Optional<Message> warning(Points all, int past, List<Column> variables) {
    for (Map.Entry<Column, Map<String, List<Integer>>> column : rows.entrySet()) {
      List<int[]> labelled =
          column.getValue().entrySet().stream()
              .filter(label -> !label.getKey().isEmpty())
              .map(
                  label ->
                      label.getValue().stream()
                          .mapToInt(Integer::intValue)
                          .filter(row -> row < past)
                          .toArray())
              .filter(own -> own.length > 0)
              .toList();
      OptionalInt explained = Modes.explainedBy(all, labelled, variables.indexOf(column.getKey()));
      if (explained.isPresent()) {
        Change change = Change.to("For a baseline of each").add("--by", column.getKey().name());
        return Optional.of(
            (variables.contains(column.getKey()) ? change.drop("--columns") : change)
                .after(
                    "Most of the variation in "
                        + variables.get(explained.getAsInt()).name()
                        + " lies between the "
                        + labelled.size()
                        + " levels of "
                        + Names.quote(column.getKey().name())
                        + ", so one baseline for all is too wide."));
      }
    }
    return Optional.empty();
  }
}

package dev.tailwise.cli.command.option;

import dev.tailwise.cli.message.Call;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Timestamp;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks against a file's own dates that its first rows are in the order of time. */
public final class TimeOrder {
  /** Clocks go back by this much in autumn. */
  private static final Duration CLOCK_CHANGE = Duration.ofHours(1);

  private static final int FEWEST = 3;

  /** A column of dates, and the first of them that is earlier than the one before. */
  private record Dates(Column column, Optional<String> stepBack, boolean newestFirst) {}

  private TimeOrder() {}

  /**
   * Returns a warning if the file has columns of dates, and none is in order. Rows that a filter
   * chooses may be in order though the file is not, so they are not checked.
   *
   * @param label the column that names the points, if there is one
   * @param reversible whether the newest row may come first
   */
  public static Optional<String> warning(
      FileScan file, @Nullable Column label, boolean reversible, Call call) {
    List<Dates> all =
        file.header().columns().stream()
            .filter(column -> !column.numeric())
            .flatMap(column -> dates(column, file.header().firstCells(column)).stream())
            .toList();
    if (all.isEmpty()
        || !file.filters().isEmpty()
        || all.stream()
            .anyMatch(dates -> dates.stepBack().isEmpty() || (reversible && dates.newestFirst()))) {
      return Optional.empty();
    }
    Dates dates =
        all.stream().filter(own -> own.column().equals(label)).findFirst().orElse(all.get(0));
    String name = dates.column().name();
    Change ignore = Change.to("If it is not the time of measurement");
    return Optional.of(
        "The rows were taken to be in time order, but "
            + Names.quote(name)
            + (dates.newestFirst()
                ? " has the newest first"
                : " goes back to " + dates.stepBack().orElseThrow())
            + ". Sort them by it. "
            + call.word(
                (dates.column().equals(label) ? ignore.drop("--label") : ignore)
                    .add("--drop", name)));
  }

  private static Optional<Dates> dates(Column column, List<String> firstCells) {
    List<String> cells = firstCells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (cells.size() < FEWEST || !Timestamp.isTimestamp(cells.get(0))) {
      return Optional.empty();
    }
    Timestamp.Order order = Timestamp.orderOf(cells);
    List<LocalDateTime> times =
        cells.stream()
            .map(cell -> Timestamp.parse(cell, order))
            .filter(Objects::nonNull)
            .filter(Timestamp::hasDate)
            .map(
                time ->
                    time.offset() == null
                        ? time.start()
                        : time.start().minusSeconds(time.offset().getTotalSeconds()))
            .toList();
    if (times.size() < cells.size()) {
      return Optional.empty();
    }
    int[] back =
        IntStream.range(1, times.size())
            .filter(i -> times.get(i).isBefore(times.get(i - 1)))
            .toArray();
    boolean inOrder =
        back.length == 0
            || (back.length == 1
                && !times.get(back[0]).plus(CLOCK_CHANGE).isBefore(times.get(back[0] - 1)));
    return Optional.of(
        new Dates(
            column,
            inOrder ? Optional.empty() : Optional.of(cells.get(back[0])),
            IntStream.range(1, times.size())
                .noneMatch(i -> times.get(i).isAfter(times.get(i - 1)))));
  }
}

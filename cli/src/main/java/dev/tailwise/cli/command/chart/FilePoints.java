package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.cli.command.option.LabelRuns;
import dev.tailwise.cli.command.option.PointNames;
import dev.tailwise.cli.message.Call;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Message;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The points that a file's rows make, and what was noticed on the way. */
public final class FilePoints {
  private final FileRows read;
  private final PointLayout layout;
  private final Points rows;
  private final Optional<LabelRuns> labels;
  private final Points points;

  /** Takes the monitor whose points these follow, if there is one. */
  public FilePoints(FileRows read, Optional<Monitor> resumed) {
    this.read = read;
    layout = read.layout;
    rows = read.rows();
    labels =
        layout.subgroup() == null
            ? Optional.empty()
            : Optional.of(new LabelRuns(read.runs.runs(), layout.by()));
    long before = resumed.map(StateOption::numbered).orElse(0L);
    Points all = rows;
    points =
        labels.isPresent()
            ? byLabel(labels.get(), resumed)
            : layout.size() > 1
                ? bySize(before)
                : rows.named(new Points.Names(rows.names().text(), i -> before + all.number(i)));
  }

  static FilePoints of(
      FileScan file, PointLayout layout, List<Column> candidates, Optional<Monitor> resumed) {
    return new FilePoints(file.read(() -> new FileRows(layout, candidates)), resumed);
  }

  /** Returns some points as the library takes them. */
  public static List<Subgroup> subgroups(Points some) {
    return new PackedList<>(
        () -> some,
        point -> {
          Subgroup plain = Subgroup.withGaps(point.label(), point.rowsWithGaps()).at(point.level());
          return point.extent().map(extent -> plain.among(extent.doubleValue())).orElse(plain);
        });
  }

  public Points points() {
    return points;
  }

  /** Says how the labels of subgroups were read, if any came back. */
  public Optional<Note> noteOnLabels(Call call) {
    return labels.flatMap(own -> own.note(Objects.requireNonNull(layout.subgroup()).name(), call));
  }

  /**
   * Returns what can be learnt from among so many first points: their complete rows that have a
   * level.
   */
  Points past(int count) {
    Points complete = points.range(0, count).completeRows();
    return layout.level() == null
        ? complete
        : complete.select(
            IntStream.range(0, complete.size())
                .filter(i -> !complete.level(i).isEmpty())
                .toArray());
  }

  /** Returns how many rows were read, charted or not. */
  long rowCount() {
    return rows.size() + read.skipped;
  }

  /** Returns how many rows in a row, up to the last, have no value. */
  long valueless() {
    return read.valueless;
  }

  Optional<Message> warningOfModes(int past) {
    return read.modes.warning(
        rows, past == points.size() ? rows.size() : points.start(past), layout.variables());
  }

  /**
   * Takes the number of rows that were not charted in the end, and that of the points of Phase I.
   */
  Optional<String> warningOfSkipped(long count, int past) {
    List<String> lines =
        read.gaps.stream()
            .filter(gap -> gap.row() < past || layout.size() != 1)
            .map(gap -> Long.toString(gap.line()))
            .toList();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "Skipped "
                + Digits.count(count, "row")
                + " with a missing cell"
                + (lines.isEmpty()
                    ? "."
                    : ": line "
                        + String.join(", ", lines)
                        + (count > lines.size() ? " and more." : ".")));
  }

  /** A subgroup also ends where the level changes. */
  private Points bySize(long before) {
    int size = layout.size();
    int[] starts = new int[rows.size() + 1];
    int count = 0;
    long end = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.number(row) > end
          || (layout.level() != null && !rows.level(row).equals(rows.level(row - 1)))) {
        starts[count++] = row;
        end = (rows.number(row) + size - 1) / size * size;
      }
    }
    starts[count] = rows.size();
    int[] first = Arrays.copyOf(starts, count + 1);
    IntFunction<String> text = rows.names().text();
    return rows.grouped(
        null,
        first,
        new Points.Names(
            text == null ? null : i -> text.apply(first[i]),
            i -> before + (rows.number(first[i]) - 1) / size + 1));
  }

  private Points byLabel(LabelRuns meaning, Optional<Monitor> resumed) {
    SubgroupRuns runs = read.runs;
    int[] order =
        IntStream.range(0, runs.size())
            .filter(run -> runs.first(run, rows.size()) < runs.first(run + 1, rows.size()))
            .toArray();
    if (meaning.joinsRuns()) {
      order =
          Arrays.stream(order)
              .boxed()
              .collect(Collectors.groupingBy(runs::key, LinkedHashMap::new, Collectors.toList()))
              .values()
              .stream()
              .flatMap(List::stream)
              .mapToInt(Integer::intValue)
              .toArray();
    }
    IntFunction<String> text = rows.names().text();
    int[] positions = new int[rows.size()];
    int[] starts = new int[order.length + 1];
    List<String> names = new ArrayList<>();
    for (int i = 0, at = 0; i < order.length; i++) {
      int first = runs.first(order[i], rows.size());
      if (i == 0 || !meaning.joinsRuns() || !runs.key(order[i]).equals(runs.key(order[i - 1]))) {
        starts[names.size()] = at;
        names.add(
            text == null || text.apply(first).isEmpty() ? runs.label(order[i]) : text.apply(first));
      }
      for (int row = first; row < runs.first(order[i] + 1, rows.size()); row++) {
        positions[at++] = row;
      }
    }
    starts[names.size()] = rows.size();
    if (meaning.splitsLabels()
        || (resumed.isPresent()
            && (layout.label() == null || layout.label().equals(layout.subgroup())))) {
      names.replaceAll(
          new PointNames(
                  resumed.map(Monitor::count).orElse(0L),
                  resumed.map(Monitor::lastLabel).orElse(""),
                  Integer.MAX_VALUE)
              ::next);
    }
    return rows.grouped(
        meaning.joinsRuns() ? positions : null,
        Arrays.copyOf(starts, names.size() + 1),
        new Points.Names(names::get, i -> 0));
  }
}

package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.LabelRuns;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * The points of a file, and what was noticed on the way.
 *
 * @param rows how many rows were read, charted or not
 * @param constant gives the variables that do not vary in the first so many points
 * @param warnings gives them for so many rows that were not charted, and so many past points
 * @param silence a warning if the last rows have no values
 * @param labels how the column of subgroups was read, if there is one
 */
record PointsRead(
    List<Subgroup> points,
    long rows,
    IntFunction<List<String>> constant,
    BiFunction<Long, Integer, List<String>> warnings,
    Optional<String> silence,
    Optional<LabelRuns> labels) {
  /** The lines of so many incomplete rows are named. */
  static final int MOST_LISTED = 10;

  /** Returns the warning of skipped rows, if there are any. */
  static List<String> skipped(long count, List<Long> lines) {
    String listed = lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return count == 0
        ? List.of()
        : List.of(
            "Skipped "
                + Digits.count(count, "row")
                + " with a missing cell"
                + (lines.isEmpty()
                    ? "."
                    : ": line " + listed + (count > lines.size() ? " and more." : ".")));
  }
}

package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.message.Flags;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.rows.scan.Outcomes;
import dev.tailwise.rows.sink.Categories;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Checks against the data how a file was taken to hold its counts. Each doubt is a sentence. */
final class Readings {
  /** With this many rows, a grid of nothing but 0 and 1 is a list of cases. */
  private static final int FEWEST_CASES = 6;

  /** With this many rows, so few different values in each column are codes rather than counts. */
  private static final int FEWEST_CODED = 12;

  private static final int MOST_CODES = 5;

  private static final Pattern TRIALS =
      Pattern.compile("n|all|trials|attempts|(sample.?|group.?)?size|(.*[ ._-])?total([ ._-].*)?");

  private static final Pattern SHARE =
      Pattern.compile(
          ".*(%|percent|prozent).*|(.*[ ._-])?(pct|share|rate|mean|average)([ ._-].*)?");

  private Readings() {}

  /** Doubts a grid that no flag named, and refuses one that is plainly a row for each case. */
  static Optional<String> ofGuessedGrid(CrossCounts table, Column labels, Header header) {
    List<long[]> columns = columns(table);
    int rows = table.rowTotals().categoryCount();
    String cure =
        "If each row is one case, name two classifications with --group A,B. If the file is a grid of counts, name them with --columns A,B.";
    Refusal.unless(
        rows < FEWEST_CASES
            || columns.stream().flatMapToLong(LongStream::of).anyMatch(count -> count > 1),
        "it is not clear whether the file is a grid of counts, since it holds only 0 and 1",
        cure);
    boolean codes =
        rows >= FEWEST_CODED
            && columns.stream()
                .allMatch(column -> LongStream.of(column).distinct().count() <= MOST_CODES);
    return codes || (rows >= FEWEST_CASES && header.isNamedAsIdentifier(labels))
        ? Optional.of(
            "The numbers were taken for a grid of counts, but the rows look like cases. " + cure)
        : Optional.empty();
  }

  /** Doubts the columns of a grid that hold totals or shares. */
  static List<String> ofGrid(CrossCounts table) {
    List<String> names = table.columnTotals().labels();
    List<long[]> columns = columns(table);
    Counts totals = table.rowTotals();
    long[] sums = totals.labels().stream().mapToLong(totals::count).toArray();
    List<String> doubts = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      long[] own = columns.get(j);
      String column = "The column " + Names.quote(names.get(j));
      if (names.size() > 2
          && IntStream.range(0, sums.length).allMatch(i -> own[i] == sums[i] - own[i])) {
        doubts.add(
            column
                + " is the sum of the others, so everything may count twice. Name the others with --columns A,B.");
      } else if (TRIALS.matcher(Labels.folded(names.get(j))).matches()
          && IntStream.range(0, sums.length).allMatch(i -> own[i] >= sums[i] - own[i])) {
        doubts.add(
            column
                + " was taken for a category. If it is each row's total, give the file a column of the rest instead, and name the categories with --columns A,B.");
      }
    }
    ofShares(names).ifPresent(doubts::add);
    return doubts;
  }

  /** Doubts columns that were taken for counts, if one is named as a share or a mean is. */
  static Optional<String> ofShares(Collection<String> names) {
    return names.stream()
        .filter(name -> SHARE.matcher(Labels.folded(name)).matches())
        .findFirst()
        .map(
            name ->
                "The column "
                    + Names.quote(name)
                    + " was taken for counts. If it holds percentages or means, the p-value means nothing: give the numbers of cases.");
  }

  /**
   * Doubts rows that were counted once each, where every cell has exactly one and a column of
   * numbers is left. One that is named as counts are has its warning already.
   */
  static Optional<String> ofSingleRows(List<Column> unused, Header header) {
    List<Column> numbers =
        unused.stream()
            .filter(column -> column.numeric() && !header.isNamedAsIdentifier(column))
            .toList();
    return numbers.stream().anyMatch(Readings::isNamedAsCounts)
        ? Optional.empty()
        : numbers.stream()
            .findFirst()
            .map(
                column ->
                    "Every count is 1, since each category has one row. If the column "
                        + Names.quote(column.name())
                        + " holds the counts, add "
                        + Flags.typed("--count", column.name())
                        + ".");
  }

  /**
   * Doubts a column of numbers whose values were taken for categories, if they look like counts.
   */
  static Optional<String> ofNumbersAsCategories(Column labels, Categories categories) {
    boolean single =
        !categories.hasRepeats() && Outcomes.event(categories.counts().labels()).isEmpty();
    boolean few = categories.counts().count() < 2L * categories.counts().categoryCount();
    return labels.numeric() && (single || (few && isNamedAsCounts(labels)))
        ? Optional.of(
            "Each number in the column "
                + Names.quote(labels.name())
                + " was taken for a category. If they are counts, name the categories with --value COL, and add "
                + Flags.typed("--count", labels.name())
                + ".")
        : Optional.empty();
  }

  private static boolean isNamedAsCounts(Column column) {
    return CategoryOptions.NAMES_OF_COUNTS.contains(Labels.folded(column.name()));
  }

  private static List<long[]> columns(CrossCounts table) {
    List<String> rows = table.rowTotals().labels();
    return table.columnTotals().labels().stream()
        .map(column -> rows.stream().mapToLong(row -> table.count(row, column)).toArray())
        .toList();
  }
}

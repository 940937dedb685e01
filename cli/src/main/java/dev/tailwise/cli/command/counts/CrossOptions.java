package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.option.CountOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.rows.sink.Crossings;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that find a contingency table, and the choice made without them. */
@Under(Heading.COLUMNS)
final class CrossOptions {
  @Option(
      names = "--group",
      paramLabel = "A,B",
      description = "The columns of the two classifications.")
  private List<String> groups = new ArrayList<>();

  @Mixin private final CountOption count = new CountOption();

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description =
          "If the file is the table itself: its columns of counts. Then --group is the column that labels its rows.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--observed",
      paramLabel = "ROWS",
      description = "The table instead of a file, row by row: 12,7/5,9.")
  private @Under(Heading.NO_FILE) @Nullable String observed;

  /** Returns the table, if it was typed on the command line. */
  Optional<CrossCounts> typed() {
    if (observed == null) {
      return Optional.empty();
    }
    Refusal.unless(
        !namesColumns(), "--observed gives the table, so there are no columns to name", "");
    long[][] rows =
        Converters.rows(observed, cell -> Converters.wholeIn("--observed", cell)).stream()
            .map(row -> row.stream().mapToLong(Long::longValue).toArray())
            .toArray(long[][]::new);
    Refusal.unless(
        rows.length > 1, "--observed has one row", "Put / between the rows, as in 12,7/5,9.");
    return Optional.of(CrossCounts.of(rows));
  }

  Plan<Crossings> plan(Header header, List<Column> taken, Function<Crossings, Document> report) {
    Column weight = count.column(header);
    List<Column> used = Stream.concat(taken.stream(), Stream.ofNullable(weight)).toList();
    List<Column> free = header.columnsExcept(used);
    List<Column> named = header.findAll(groups);
    List<Column> grid = header.findAll(columns);
    Header.requireDistinct(Stream.of(used, named, grid).flatMap(List::stream).toList());
    if (named.size() == 2 && grid.isEmpty()) {
      List<Column> unused = free.stream().filter(column -> !named.contains(column)).toList();
      return plan(
          new Crossings.Stacked(named.get(0), named.get(1), weight),
          report,
          crossings ->
              weight == null && crossings.hasOneRowForEachCell()
                  ? Readings.ofSingleRows(unused, header).stream()
                  : Stream.empty());
    }
    if (named.size() <= 1 && !grid.isEmpty() && weight == null) {
      return plan(
          grid(named.isEmpty() ? rowLabels(header, used, grid) : named.get(0), grid),
          report,
          crossings -> Readings.ofGrid(crossings.table()).stream());
    }
    Refusal.unless(
        named.isEmpty() && grid.isEmpty(), "a table has two classifications", cure(header));
    return guess(header, used, weight, report);
  }

  /** Chooses the columns by their kinds, and checks that choice against what they hold. */
  private static Plan<Crossings> guess(
      Header header,
      List<Column> used,
      @Nullable Column weight,
      Function<Crossings, Document> report) {
    List<Column> free = header.columnsExcept(used);
    List<Column> numeric = free.stream().filter(Column::numeric).toList();
    Column labels = rowLabels(header, used, numeric);
    if (weight == null && numeric.size() >= 2 && labels != null) {
      return plan(
          grid(labels, numeric),
          crossings ->
              report
                  .apply(crossings)
                  .note(
                      "Took the counts from the columns "
                          + Names.list(numeric.stream().map(Column::name).toList())
                          + "."),
          crossings -> {
            Refusal.unless(
                !crossings.hasRepeats(),
                "the labels of the rows repeat, so the file is not a grid of counts",
                cure(header));
            CrossCounts table = crossings.table();
            return Stream.concat(
                Readings.ofGuessedGrid(table, labels, header).stream(),
                Readings.ofGrid(table).stream());
          });
    }
    if (weight == null && free.size() == 3 && numeric.equals(free.subList(2, 3))) {
      return plan(
          new Crossings.Stacked(free.get(0), free.get(1), free.get(2)),
          crossings ->
              report
                  .apply(crossings)
                  .note(CountOption.confirm(free.get(2), crossings.hasRepeats())),
          crossings -> Readings.ofShares(List.of(free.get(2).name())).stream());
    }
    Refusal.unless(free.size() == 2, "it is not clear which columns to use", cure(header));
    return plan(
        new Crossings.Stacked(free.get(0), free.get(1), weight),
        report,
        crossings -> {
          CrossCounts table = crossings.table();
          Refusal.unless(
              weight != null
                  || !(couldBeCounts(free.get(0), table.rowTotals())
                      || couldBeCounts(free.get(1), table.columnTotals())),
              "it is not clear whether the numbers are categories or counts, since none repeats",
              cure(header));
          return Stream.empty();
        });
  }

  private static boolean couldBeCounts(Column column, Counts values) {
    return column.numeric() && values.count() > 1 && values.count() == values.categoryCount();
  }

  private boolean namesColumns() {
    return !groups.isEmpty() || !columns.isEmpty() || count.isGiven();
  }

  private static Plan<Crossings> plan(
      Crossings.Source source,
      Function<Crossings, Document> report,
      Function<Crossings, Stream<String>> doubts) {
    return Plan.of(
        () -> new Crossings(source),
        crossings -> {
          List<String> warnings = doubts.apply(crossings).toList();
          Document made = report.apply(crossings);
          warnings.forEach(made::inputWarning);
          return made;
        });
  }

  /** Returns the one column beside the counts, which in a grid often has no name. */
  private static @Nullable Column rowLabels(Header header, List<Column> used, List<Column> counts) {
    List<Column> rest = new ArrayList<>(header.columnsExcept(used));
    rest.removeAll(counts);
    return rest.isEmpty()
        ? header.rowNames().filter(column -> !column.numeric()).orElse(null)
        : rest.size() == 1 ? rest.get(0) : null;
  }

  private static Crossings.Grid grid(@Nullable Column labels, List<Column> counts) {
    for (Column column : counts) {
      Refusal.unless(
          !Labels.isTotal(column.name()),
          "the column "
              + Names.quote(column.name())
              + " looks like a total, which would count everything twice",
          "Name the other columns with --columns A,B.");
    }
    return new Crossings.Grid(labels, counts);
  }

  private static Message cure(Header header) {
    return header.listedAfter(
        "Name them with --group A,B, or the counts of a grid with --columns A,B. ");
  }
}

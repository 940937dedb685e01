package dev.tailwise.report.builder;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.SharePlots;
import dev.tailwise.summary.CrossCounts;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of counts with its totals, and each row's percentages. */
final class Margins {
  private static final String TOTAL = "Total";

  private final List<String> factors;
  private final List<String> rows;
  private final List<String> columns;

  /** The counts, with a last row and a last column of totals. */
  private final long[][] counts;

  Margins(
      List<String> factors,
      List<String> rows,
      List<String> columns,
      ToLongBiFunction<Integer, Integer> count) {
    this.factors = factors;
    this.rows = rows;
    this.columns = columns;
    counts = new long[rows.size() + 1][columns.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        counts[i][j] = count.applyAsLong(i, j);
        counts[i][columns.size()] += counts[i][j];
        counts[rows.size()][j] += counts[i][j];
        counts[rows.size()][columns.size()] += counts[i][j];
      }
    }
  }

  static Margins of(IndependenceResult result) {
    int width = result.columns().size();
    return new Margins(
        result.factors(),
        result.rows(),
        result.columns(),
        (i, j) -> result.cells().get(i * width + j).observed());
  }

  static Margins of(CrossCounts table) {
    List<String> rows = table.rowTotals().labels();
    List<String> columns = table.columnTotals().labels();
    return new Margins(
        List.of(), rows, columns, (i, j) -> table.count(rows.get(i), columns.get(j)));
  }

  /** Returns a table for people with a cell for each row and column. */
  static Table<Integer> grid(
      List<String> factors,
      List<String> rows,
      List<String> columns,
      BiFunction<Integer, Integer, Value> cell) {
    Table<Integer> grid =
        Table.forPeople(IntStream.range(0, rows.size()).boxed().toList())
            .column(null, factors.isEmpty() ? "" : factors.get(0), i -> Value.text(rows.get(i)));
    IntStream.range(0, columns.size())
        .forEach(j -> grid.column(null, columns.get(j), i -> cell.apply(i, j)));
    return grid;
  }

  void addTo(Document report, String caption) {
    List<String> allRows = Stream.concat(rows.stream(), Stream.of(TOTAL)).toList();
    List<String> allColumns = Stream.concat(columns.stream(), Stream.of(TOTAL)).toList();
    report
        .table(totals("row_totals", "row", rows, i -> counts[i][columns.size()]))
        .table(totals("column_totals", "column", columns, j -> counts[rows.size()][j]))
        .table(
            grid(factors, allRows, allColumns, (i, j) -> Value.count(counts[i][j]))
                .withCaption(caption))
        .table(grid(factors, allRows, columns, this::share).withCaption("Percentage of each row"));
  }

  Figure figure(TestResult result, Optional<String> event, Options options) {
    return new SharePlots(options)
        .stacked(
            factors, rows, columns, event, (i, j) -> counts[i][j], Captions.of(result, options));
  }

  private Value share(int row, int column) {
    long total = counts[row][columns.size()];
    return total == 0 ? Value.EMPTY : Value.percent((double) counts[row][column] / (double) total);
  }

  private Table<Integer> totals(
      String key, String noun, List<String> labels, IntToLongFunction total) {
    double all = (double) counts[rows.size()][columns.size()];
    return Table.forData(key, IntStream.range(0, labels.size()).boxed().toList())
        .column(noun, null, i -> Value.text(labels.get(i)))
        .column("n", null, i -> Value.count(total.applyAsLong(i)))
        .column("proportion", null, i -> Value.number((double) total.applyAsLong(i) / all));
  }
}

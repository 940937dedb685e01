package dev.tailwise.report.format;

import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Block;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Field;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A table or a run of fields as people see it: rounded, and free of control characters.
 *
 * @param header the column labels; none for a run of fields, whose rows are label and value
 * @param numeric for each column, whether it is aligned on the right
 * @param leftOut how many further rows the table has
 */
record Grid(
    String caption,
    List<String> header,
    List<Boolean> numeric,
    List<List<String>> rows,
    int leftOut) {
  private static final Map<String, String> SYMBOLS = Map.of("Mean", "M", "Median", "Mdn");

  /** Returns the parts of a report's body that are for people. */
  static List<Grid> of(Document report) {
    return of(report, Integer.MAX_VALUE);
  }

  /** Returns the parts of a report's body that are for people, with long tables cut short. */
  static List<Grid> of(Document report, int mostRows) {
    List<Grid> grids = new ArrayList<>();
    List<List<String>> fields = null;
    for (Block block : report.body()) {
      if (block instanceof Table<?> table && table.isShown()) {
        grids.add(of(table, mostRows, report.level(), false));
        fields = null;
      } else if (block instanceof Field field && field.label() != null) {
        if (fields == null) {
          fields = new ArrayList<>();
          grids.add(new Grid("", List.of(), List.of(false, false), fields, 0));
        }
        fields.add(
            List.of(SafeText.of(field.label()), Rounding.alone(field.value(), report.level())));
      }
    }
    return grids;
  }

  /** Returns a table, for a journal with its symbols for headings and its way with numbers. */
  static Grid of(Table<?> table, int mostRows, OptionalDouble level, boolean journal) {
    List<String> header = new ArrayList<>();
    List<Boolean> numeric = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    IntStream.range(0, Math.min(table.rowCount(), mostRows))
        .forEach(row -> rows.add(new ArrayList<>()));
    for (int column = 0; column < table.headings().size(); column++) {
      String label = table.headings().get(column).label();
      if (label == null) {
        continue;
      }
      List<Value> cells = new ArrayList<>();
      for (int row = 0; row < rows.size(); row++) {
        cells.add(table.cell(row, column));
      }
      Rounding rounding = new Rounding(level, journal);
      String key = table.headings().get(column).key();
      boolean bounded = journal && (table.isBounded() || table.headings().get(column).bounded());
      cells.forEach(rounding::include);
      for (int row = 0; row < rows.size(); row++) {
        String text = rounding.text(cells.get(row));
        rows.get(row)
            .add(bounded && isNumeric(cells.get(row)) ? ApaNumbers.withoutZero(text) : text);
      }
      boolean interval = cells.stream().anyMatch(Value.Range.class::isInstance);
      header.add(
          SafeText.of(
              !journal
                  ? label
                  : interval
                      ? label.replace("% interval", "% CI")
                      : key == null ? label : SYMBOLS.getOrDefault(label, label)));
      numeric.add(cells.stream().anyMatch(Grid::isNumeric));
    }
    return new Grid(
        SafeText.of(table.caption()), header, numeric, rows, table.rowCount() - rows.size());
  }

  private static boolean isNumeric(Value value) {
    if (value instanceof Value.Worded worded) {
      return isNumeric(worded.data());
    }
    return value instanceof Value.Real
        || value instanceof Value.Count
        || value instanceof Value.Probability
        || value instanceof Value.Range;
  }
}

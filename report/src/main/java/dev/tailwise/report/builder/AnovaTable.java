package dev.tailwise.report.builder;

import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.List;
import java.util.function.Predicate;

/** The analysis-of-variance table of a report. */
final class AnovaTable {
  private AnovaTable() {}

  /** Makes the table, with the first line under the given name; the last is the total. */
  static Table<AnovaRow> of(List<AnovaRow> rows, String firstSource) {
    Predicate<AnovaRow> isFirst = rows.get(0)::equals;
    Predicate<AnovaRow> isTotal = rows.get(rows.size() - 1)::equals;
    return Table.of("table", rows)
        .column(
            "source", "Source", row -> Value.text(isFirst.test(row) ? firstSource : row.source()))
        .column("df", "df", row -> Value.count(row.degreesOfFreedom()))
        .column("ss", "SS", row -> Value.number(row.decimalSumOfSquares()))
        .column(
            "ms",
            "MS",
            row -> isTotal.test(row) ? Value.EMPTY : Value.number(row.decimalMeanSquare()))
        .column("f", "F", row -> Value.number(row.f()))
        .column("p_value", "p", row -> row.pValue().map(Value::probability).orElse(Value.EMPTY));
  }

  /** Makes the table with each effect's partial η². */
  static Table<AnovaRow> withEffectSizes(List<AnovaRow> rows, String firstSource) {
    return of(rows, firstSource)
        .column(
            "partial_eta_squared",
            "Partial η²",
            row ->
                row.partialEtaSquared().stream()
                    .mapToObj(share -> Value.fixed(share, 3))
                    .findAny()
                    .orElse(Value.EMPTY));
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.List;
import java.util.OptionalDouble;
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

  /**
   * Makes the table with each effect's size, and for data formats its error and its corrections.
   *
   * @param sizesShown whether people see the sizes here
   */
  static Table<AnovaRow> withEffectSizes(
      List<AnovaRow> rows, double confidence, boolean sizesShown) {
    boolean severalErrors =
        rows.stream().anyMatch(row -> !row.partialEtaSquared().equals(row.generalizedEtaSquared()));
    Table<AnovaRow> table = of(rows, rows.get(0).source());
    if (!sizesShown) {
      withErrors(table);
    }
    table
        .column(
            "partial_eta_squared",
            sizesShown ? "Partial η²" : null,
            row -> share(row.partialEtaSquared()))
        .boundedColumn();
    if (sizesShown) {
      table.column(null, "Partial ω²", row -> share(row.partialOmegaSquared())).boundedColumn();
    }
    table
        .column(
            "partial_eta_squared_conf_int",
            sizesShown ? Builders.interval(confidence) : null,
            row ->
                row.partialEtaSquaredInterval(confidence)
                    .map(AnovaTable::shares)
                    .orElse(Value.NO_INTERVAL))
        .boundedColumn();
    if (sizesShown) {
      withErrors(table);
    }
    table
        .column(
            "generalized_eta_squared",
            severalErrors ? "Gen. η²" : null,
            row -> share(row.generalizedEtaSquared()))
        .boundedColumn();
    List<Sphericity> corrections = rows.stream().flatMap(row -> row.sphericity().stream()).toList();
    corrections.stream()
        .findAny()
        .ifPresent(typical -> SphericitySection.addColumn(table, typical));
    table.column("partial_omega_squared", null, row -> share(row.partialOmegaSquared()));
    if (corrections.stream().anyMatch(own -> own.greenhouseGeisser().epsilon() < 1)) {
      table.withFootnote("The df and p of this table are not corrected for sphericity.");
    }
    return table;
  }

  static Table<AnovaRow> withErrors(Table<AnovaRow> table) {
    return table.column(
        "error_df",
        null,
        row ->
            row.errorDegreesOfFreedom().stream()
                .mapToObj(Value::count)
                .findAny()
                .orElse(Value.EMPTY));
  }

  /** Returns the interval of a share of the variation. */
  static Value shares(Interval interval) {
    return new Value.Range(Value.fixed(interval.lower(), 3), Value.fixed(interval.upper(), 3));
  }

  private static Value share(OptionalDouble share) {
    return share.isPresent() ? Value.fixed(share.getAsDouble(), 3) : Value.EMPTY;
  }
}

package dev.tailwise.report.builder;

import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Quartiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The document of the Kolmogorov–Smirnov test. */
record DistanceBuilder(KolmogorovSmirnovResult result, ReportOptions options) {
  private record Line(String label, long count, Quartiles quartiles) {
    Value resolved(BigDecimal value) {
      return Value.resolved(value, quartiles.upper().subtract(quartiles.lower()));
    }
  }

  Document build() {
    GroupedData data = result.data();
    List<Line> lines = new ArrayList<>();
    data.values()
        .orElseThrow()
        .forEach(
            (label, values) -> lines.add(new Line(label, values.size(), Quartiles.of(values))));
    return Builders.start(
            result,
            Builders.subject(data) + result.distribution().map(law -> " against " + law).orElse(""),
            options)
        .data("exact", Value.flag(result.isExact()))
        .data("alternative", Value.text(Names.word(result.alternative())))
        .data("n", Value.count(result.count()))
        .table(
            Table.of("groups", lines)
                .column("group", "Group", line -> Value.text(line.label()))
                .column("n", "n", line -> Value.count(line.count()))
                .column("median", "Median", line -> line.resolved(line.quartiles().median()))
                .column(
                    "quartiles",
                    "Quartiles",
                    line ->
                        new Value.Range(
                            line.resolved(line.quartiles().lower()),
                            line.resolved(line.quartiles().upper()))))
        .field(null, "Greatest distance D", Value.number(result.statistic()))
        .field("location", "Reached at", Value.given(result.location()));
  }
}

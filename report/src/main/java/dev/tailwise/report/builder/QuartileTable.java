package dev.tailwise.report.builder;

import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Quartiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The table of groups with their sizes, medians and quartiles. */
final class QuartileTable {
  private record Line(String label, long count, Quartiles quartiles) {
    Value resolved(BigDecimal value) {
      return Value.resolved(value, quartiles.upper().subtract(quartiles.lower()));
    }
  }

  private QuartileTable() {}

  static Table<?> of(String key, GroupedData data) {
    List<Line> lines = new ArrayList<>();
    data.values()
        .orElseThrow()
        .forEach(
            (label, values) -> lines.add(new Line(label, values.size(), Quartiles.of(values))));
    return Table.of(key, lines)
        .column("group", "Group", line -> Value.text(line.label()))
        .withTitle(GroupTable.TITLE)
        .column("n", "n", line -> Value.count(line.count()))
        .column("median", "Median", line -> line.resolved(line.quartiles().median()))
        .column(
            "quartiles",
            "Quartiles",
            line ->
                new Value.Range(
                    line.resolved(line.quartiles().lower()),
                    line.resolved(line.quartiles().upper())));
  }
}

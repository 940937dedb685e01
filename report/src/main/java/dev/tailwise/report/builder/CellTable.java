package dev.tailwise.report.builder;

import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.CountResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the reports on counts share: the cells, and the ones that stand out. */
final class CellTable {

  private static final double NOTABLE_RESIDUAL = 2;
  private static final int MOST_NAMED = 3;

  private CellTable() {}

  /** Returns the table of cells, whose labels stand under the given keys and headings. */
  static Table<CellCount> of(CountResult result, List<String> keys, List<String> headings) {
    Table<CellCount> table = Table.of("cells", result.cells());
    for (int i = 0; i < keys.size(); i++) {
      int index = i;
      table.column(keys.get(i), headings.get(i), cell -> Value.text(cell.labels().get(index)));
    }
    return table
        .column("observed", "Observed", cell -> Value.count(cell.observed()))
        .column("expected", "Expected", CellTable::expected)
        .column("residual", "Residual", cell -> Value.fixed(cell.residual(), 2))
        .column("adjusted_residual", "Adjusted", cell -> Value.fixed(cell.adjustedResidual(), 2));
  }

  static Value expected(CellCount cell) {
    return cell.expected() >= 0.1
        ? Value.fixed(cell.expected(), 2)
        : Value.significant(cell.expected(), 3);
  }

  /** Starts a report with what every test of counts has. */
  static Document report(CountResult result, String subject, Options options) {
    return Builders.start(result, subject, options).data("exact", Value.flag(result.isExact()));
  }

  /** Names the cells that depart most, if the test rejects and they can differ in that. */
  static void noteDepartures(Document report, CountResult result, double alpha) {
    if (result.pValue().isBelow(alpha) && result.degreesOfFreedom()[0] > 1) {
      String named =
          result.cells().stream()
              .map(cell -> Map.entry(cell, cell.adjustedResidual()))
              .filter(cell -> Math.abs(cell.getValue()) > NOTABLE_RESIDUAL)
              .sorted(Comparator.comparingDouble(cell -> -Math.abs(cell.getValue())))
              .limit(MOST_NAMED)
              .map(
                  cell ->
                      name(cell.getKey()) + (cell.getValue() > 0 ? " (too many)" : " (too few)"))
              .collect(Collectors.joining(", "));
      if (!named.isEmpty()) {
        report.note("Furthest from expected: " + named + ".");
      }
    }
  }

  private static String name(CellCount cell) {
    return String.join(" / ", cell.labels());
  }
}

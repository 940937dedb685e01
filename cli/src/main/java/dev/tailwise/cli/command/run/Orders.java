package dev.tailwise.cli.command.run;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.summary.Pairs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Watches for two labels that come in one order in one level of {@code --by}, and in the other
 * order in another. Each level takes them as they first appear, so its signs and sides are then
 * reversed.
 */
final class Orders {
  /**
   * The first order of each two labels, with their role: a table's rows and columns may share
   * labels.
   */
  private final Map<List<?>, List<String>> first = new HashMap<>();

  /** Returns the report, with a warning if it reverses an earlier one's order. */
  Document check(Document report) {
    List<List<String>> pairs = report.result().map(Orders::compared).orElse(List.of());
    for (int role = 0; role < pairs.size(); role++) {
      List<String> pair = pairs.get(role);
      if (pair.size() == 2
          && !first.computeIfAbsent(List.of(role, Set.copyOf(pair)), labels -> pair).equals(pair)) {
        report.inputWarning(
            Names.quote(pair.get(0))
                + " comes before "
                + Names.quote(pair.get(1))
                + " here, but after it in an earlier level, so signs, ratios and one-sided tests point the other way. Give one order with --levels.");
      }
    }
    return report;
  }

  private static List<List<String>> compared(TestResult result) {
    if (result instanceof TTestResult t) {
      return List.of(t.pairs().map(Pairs::labels).orElseGet(() -> t.data().labels()));
    } else if (result instanceof EquivalenceResult tests) {
      return compared(tests.difference());
    } else if (result instanceof ShiftResult shift) {
      return List.of(shift.pairs().map(Pairs::labels).orElseGet(() -> shift.data().labels()));
    } else if (result instanceof KolmogorovSmirnovResult distance
        && distance.alternative() != Alternative.TWO_SIDED) {
      return List.of(distance.data().labels());
    } else if (result instanceof HotellingResult means) {
      return List.of(means.groups());
    } else if (result instanceof IndependenceResult table && table.oddsRatio().isPresent()) {
      return List.of(table.rows(), table.columns());
    } else if (result instanceof MantelHaenszelResult tables && tables.oddsRatio().isPresent()) {
      return List.of(tables.rows(), tables.columns());
    }
    return List.of();
  }
}

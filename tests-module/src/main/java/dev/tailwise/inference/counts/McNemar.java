package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tests whether paired classifications change as often one way as the other. Immutable.
 *
 * <p>With two categories this is McNemar's test, (b − c)²/(b + c) for the pairs b and c that
 * disagree. With more it is Bowker's test of symmetry, which sums that over every two categories
 * between which any pair changed. Rows and columns are matched by label; if they share no label, by
 * position.
 */
public final class McNemar {
  private static final int MAX_CATEGORIES = 1000;

  private final Divergence divergence;

  private McNemar(Divergence divergence) {
    this.divergence = divergence;
  }

  /** {@return the chi-square test} */
  public static McNemar pearson() {
    return new McNemar(Divergence.PEARSON);
  }

  /** {@return the chi-square test with the continuity correction, for two categories} */
  public static McNemar yates() {
    return new McNemar(Divergence.YATES);
  }

  /** {@return the exact binomial test of the pairs that disagree, for two categories} */
  public static McNemar exact() {
    return new McNemar(Divergence.EXACT);
  }

  /** Tests a square table whose rows and columns are the same categories in the same order. */
  public McNemarResult test(long[][] table) {
    Require.that(
        table.length > 0 && table.length == table[0].length, "paired counts need a square table");
    return test(CrossCounts.of(table));
  }

  /** Tests a table of the first classification by the second. */
  public McNemarResult test(CrossCounts table) {
    List<String> warnings = new ArrayList<>();
    List<String> rows = table.rowTotals().labels();
    List<String> columns = table.columnTotals().labels();
    if (Collections.disjoint(rows, Set.copyOf(columns))) {
      Require.that(
          rows.size() == columns.size(),
          "paired counts need the same categories in the rows and in the columns");
      warnings.add(
          "The rows "
              + rows
              + " and the columns "
              + columns
              + " share no label, so they were matched in that order.");
    } else {
      rows = Stream.concat(rows.stream(), columns.stream()).distinct().toList();
      columns = rows;
    }
    Require.that(
        rows.size() <= MAX_CATEGORIES,
        "paired counts may have at most " + MAX_CATEGORIES + " categories");
    Require.that(
        rows.size() <= 2 || divergence == Divergence.PEARSON,
        "the exact test and the continuity correction are for 2 categories, but there are "
            + rows.size());
    List<CellCount> cells = changes(table, rows, columns);
    Require.that(!cells.isEmpty(), "no pair changed its category, so there is nothing to test");
    warnings.addAll(divergence.warnings(cells));
    double statistic = divergence.statistic(cells);
    int df = cells.size() / 2;
    PValue p =
        divergence == Divergence.EXACT
            ? BinomialTest.oneSample()
                .test(cells.get(0).observed(), cells.get(0).observed() + cells.get(1).observed())
                .pValue()
            : PValue.upperTail(ChiSquared.of(df), statistic);
    return new McNemarResult(
        new CountResult.Outcome(divergence, cells, statistic, df, p, warnings),
        rows.size(),
        table.count());
  }

  /** Returns the cells off the diagonal, each beside its mirror image. */
  private static List<CellCount> changes(
      CrossCounts table, List<String> rows, List<String> columns) {
    BigDecimal half = BigDecimal.valueOf(5, 1);
    List<CellCount> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = i + 1; j < rows.size(); j++) {
        long b = table.count(rows.get(i), columns.get(j));
        long c = table.count(rows.get(j), columns.get(i));
        if (b + c > 0) {
          cells.add(
              new CellCount(
                  List.of(rows.get(i), columns.get(j)), b, b + c, half, BigDecimal.ONE, half));
          cells.add(
              new CellCount(
                  List.of(rows.get(j), columns.get(i)), c, b + c, half, BigDecimal.ONE, half));
        }
      }
    }
    return cells;
  }
}

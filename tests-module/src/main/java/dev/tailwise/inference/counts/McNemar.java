package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.internal.Require;
import dev.tailwise.rows.scan.Outcomes;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tests whether paired classifications change as often one way as the other. Immutable.
 *
 * <p>With two categories this is McNemar's test, (b − c)²/(b + c) for the pairs b and c that
 * disagree. With more it is Bowker's test of symmetry, which sums that over every two categories
 * between which any pair changed. Rows and columns are matched by label, whatever its letter case,
 * and outcomes such as no/yes and 0/1 by meaning. If they share no label, they are matched by
 * position. If no pair changed, p is 1.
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

  /**
   * {@return the chi-square test with the continuity correction, for two categories} It reduces |b
   * − c| by 1, but not below 0.
   */
  public static McNemar yates() {
    return new McNemar(Divergence.YATES);
  }

  /** {@return the exact binomial test of the pairs that disagree, for two categories} */
  public static McNemar exact() {
    return new McNemar(Divergence.EXACT);
  }

  /**
   * Tests a square table whose rows and columns are the same categories in the same order.
   *
   * @param table the number of pairs by first classification (row) and second (column)
   * @return the result
   * @throws DegenerateDataException as {@link #test(CrossCounts)} does
   * @throws IllegalArgumentException if the table is empty or not square, or a count is negative
   */
  public McNemarResult test(long[][] table) {
    Require.that(
        table.length > 0 && table.length == table[0].length, "paired counts need a square table");
    return test(CrossCounts.of(table));
  }

  /**
   * Tests a table of the first classification by the second.
   *
   * @param table the number of pairs by first classification (row) and second (column)
   * @return the result
   * @throws DegenerateDataException if there are no pairs, there are over 1,000 categories, rows
   *     and columns share no label and differ in number, the exact or corrected test is given more
   *     than 2 categories, or the exact test 2⁵³ or more pairs that disagree
   */
  public McNemarResult test(CrossCounts table) {
    List<Note> notes = new ArrayList<>();
    List<String> rows = table.rowTotals().labels();
    List<String> columns = table.columnTotals().labels();
    Optional<List<String>> matched = Outcomes.inOrderOf(rows, columns);
    if (matched.isPresent()) {
      columns = matched.get();
      if (!columns.equals(rows)) {
        notes.add(
            Note.of("Took the columns " + columns + " for the same as the rows " + rows + "."));
      }
    } else if (Collections.disjoint(rows, Set.copyOf(columns))) {
      Degenerate.unless(
          rows.size() == columns.size(),
          Reason.WRONG_NUMBER_OF_GROUPS,
          "paired counts need the same categories in the rows and in the columns");
      notes.add(
          Note.warning(
              "The rows "
                  + rows
                  + " and the columns "
                  + columns
                  + " share no label, so they were matched in that order."));
    } else {
      rows = Stream.concat(rows.stream(), columns.stream()).distinct().toList();
      columns = rows;
    }
    Degenerate.unless(
        rows.size() <= MAX_CATEGORIES,
        Reason.TOO_LARGE,
        "paired counts may have at most " + MAX_CATEGORIES + " categories");
    Degenerate.unless(
        rows.size() <= 2 || divergence == Divergence.PEARSON,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "the exact test and the continuity correction are for 2 categories, but there are "
            + rows.size(),
        Advice.APPROXIMATE_P_VALUE);
    Degenerate.unless(table.count() > 0, Reason.TOO_FEW_OBSERVATIONS, "there are no pairs");
    List<CellCount> cells = changes(table, rows, columns);
    boolean twoCategories = rows.size() <= 2;
    notes.addAll(divergence.warnings(cells, () -> twoCategories ? Advice.EXACT_P_VALUE : null));
    if (cells.isEmpty()) {
      notes.add(Note.of("No pair changed its category, so p is 1."));
    }
    double statistic = divergence.statistic(cells);
    int df = twoCategories ? 1 : cells.size() / 2;
    return new McNemarResult(
        new CountResult.Outcome(divergence, cells, statistic, df, pValue(cells, statistic), notes),
        twoCategories,
        square(table, rows, columns));
  }

  private FoundPValue pValue(List<CellCount> cells, double statistic) {
    if (divergence != Divergence.EXACT) {
      return FoundPValue.approximate(
          cells.isEmpty()
              ? PValue.of(1)
              : PValue.upperTail(ChiSquared.of(cells.size() / 2.0), statistic));
    }
    long changed = cells.stream().mapToLong(CellCount::observed).sum();
    return FoundPValue.exact(
        changed == 0
            ? PValue.of(1)
            : BinomialTest.oneSample().test(cells.get(0).observed(), changed).pValue());
  }

  /** Returns the table with the pairs that did not change on its diagonal. */
  private static CrossCounts square(CrossCounts table, List<String> rows, List<String> columns) {
    CrossCounts square = CrossCounts.empty();
    rows.forEach(
        row -> columns.forEach(column -> square.add(row, column, table.count(row, column))));
    return square;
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

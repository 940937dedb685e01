package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Tests whether the rows and columns of a contingency table are independent. Immutable.
 *
 * <p>A cell's expected count E is its row's total times its column's total over n. For r rows and c
 * columns, Pearson's statistic and G are referred to chi-square on (r − 1)(c − 1) degrees of
 * freedom. Rows and columns without observations are left out, with a warning. If that leaves one
 * row or column, p is 1.
 */
public final class Independence {
  private static final int MAX_CELLS = 1_000_000;

  private final Divergence divergence;
  private final Alternative alternative;

  private final List<String> factors;

  private Independence(Divergence divergence, Alternative alternative) {
    this(divergence, alternative, List.of());
  }

  private Independence(Divergence divergence, Alternative alternative, List<String> factors) {
    this.factors = factors;
    this.divergence = divergence;
    this.alternative = alternative;
  }

  /** {@return Pearson's chi-square test, Σ(O − E)²/E} */
  public static Independence pearson() {
    return new Independence(Divergence.PEARSON, Alternative.TWO_SIDED);
  }

  /**
   * {@return Pearson's test with Yates's continuity correction, for 2×2 tables} Each |O − E| is
   * reduced by ½, but not below 0.
   */
  public static Independence yates() {
    return new Independence(Divergence.YATES, Alternative.TWO_SIDED);
  }

  /** {@return the G-test, G = 2ΣO·log(O/E)} */
  public static Independence likelihoodRatio() {
    return new Independence(Divergence.LIKELIHOOD_RATIO, Alternative.TWO_SIDED);
  }

  /**
   * {@return Fisher's exact test, for 2×2 tables} The two-sided p-value is the hypergeometric
   * probability of all tables with these totals that are no likelier than the observed one.
   */
  public static Independence exact() {
    return new Independence(Divergence.EXACT, Alternative.TWO_SIDED);
  }

  /**
   * {@return this test with another alternative hypothesis}
   *
   * @param side how the odds ratio compares with 1
   * @throws IllegalArgumentException if it is one-sided and this is not the exact test
   */
  public Independence withAlternative(Alternative side) {
    Objects.requireNonNull(side);
    Require.that(
        side == Alternative.TWO_SIDED || divergence == Divergence.EXACT,
        "only the exact test can be one-sided");
    return new Independence(divergence, side, factors);
  }

  /**
   * {@return this test with names for the two classifications, which its conclusion uses}
   *
   * @param rows the name of what the rows classify
   * @param columns the name of what the columns classify
   */
  public Independence withFactors(String rows, String columns) {
    return new Independence(divergence, alternative, List.of(rows, columns));
  }

  /**
   * Tests a table that is given row by row.
   *
   * @param table the counts; rows and columns are labelled 1, 2 and so on
   * @return the result
   * @throws DegenerateDataException as {@link #test(CrossCounts)} does
   * @throws IllegalArgumentException if a count is negative, or the rows differ in length
   */
  public IndependenceResult test(long[][] table) {
    return test(CrossCounts.of(table));
  }

  /**
   * Tests a table.
   *
   * @param table the counts
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 rows or columns, all counts are 0,
   *     there are over a million cells, Yates's or Fisher's test is given more than a 2×2 table, or
   *     Fisher's test a total of 2⁵³ or more
   */
  public IndependenceResult test(CrossCounts table) {
    Degenerate.unless(
        table.cellCount() <= MAX_CELLS,
        Reason.TOO_LARGE,
        "a table may have at most " + MAX_CELLS + " cells, but this has " + table.cellCount());
    List<Note> notes = new ArrayList<>();
    Counts rows = nonEmpty(table.rowTotals(), "row", notes);
    Counts columns = nonEmpty(table.columnTotals(), "column", notes);
    List<CellCount> cells = cells(table, rows, columns);
    long df = (rows.categoryCount() - 1L) * (columns.categoryCount() - 1L);
    Fourfold fourfold = df == 1 ? Fourfold.of(cells) : null;
    Degenerate.unless(
        df <= 1 || divergence == Divergence.PEARSON || divergence == Divergence.LIKELIHOOD_RATIO,
        Reason.WRONG_NUMBER_OF_GROUPS,
        (divergence == Divergence.YATES ? "Yates's correction" : "Fisher's exact test")
            + " is for 2×2 tables, but this is "
            + rows.categoryCount()
            + "×"
            + columns.categoryCount(),
        Advice.APPROXIMATE_P_VALUE);
    double statistic = divergence.statistic(cells);
    PValue p;
    if (df == 0) {
      notes.add(
          Note.of(
              "All observations lie in one "
                  + (rows.categoryCount() == 1 ? "row" : "column")
                  + ", so no other table has these totals, and p is 1."));
      p = PValue.of(1);
    } else {
      notes.addAll(divergence.warnings(cells, () -> df == 1));
      p =
          fourfold != null && divergence == Divergence.EXACT
              ? fourfold.exactPValue(alternative)
              : PValue.upperTail(ChiSquared.of((double) df), statistic);
    }
    return new IndependenceResult(
        new CountResult.Outcome(divergence, cells, statistic, df, p, notes),
        factors,
        rows.labels(),
        columns.labels(),
        fourfold,
        alternative);
  }

  private static List<CellCount> cells(CrossCounts table, Counts rows, Counts columns) {
    long n = table.count();
    BigDecimal whole = BigDecimal.valueOf(n).pow(2);
    List<String> columnLabels = columns.labels();
    List<CellCount> cells = new ArrayList<>();
    for (String row : rows.labels()) {
      for (String column : columnLabels) {
        BigDecimal share =
            Decimals.times(BigDecimal.valueOf(rows.count(row)), columns.count(column));
        BigDecimal others =
            Decimals.times(BigDecimal.valueOf(n - rows.count(row)), n - columns.count(column));
        cells.add(
            new CellCount(
                List.of(row, column),
                table.count(row, column),
                n,
                share,
                whole,
                Decimals.divide(others, whole)));
      }
    }
    return cells;
  }

  private static Counts nonEmpty(Counts totals, String noun, List<Note> notes) {
    Degenerate.unless(
        totals.categoryCount() >= 2,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "a table needs at least 2 " + noun + "s, but this has " + totals.categoryCount());
    Degenerate.unless(totals.count() > 0, Reason.TOO_FEW_OBSERVATIONS, "every observed count is 0");
    Counts nonEmpty = Counts.empty();
    for (String label : totals.labels()) {
      if (totals.count(label) > 0) {
        nonEmpty.add(label, totals.count(label));
      } else {
        notes.add(
            Note.warning(
                "Left out the " + noun + " \"" + label + "\", which has no observations."));
      }
    }
    return nonEmpty;
  }
}

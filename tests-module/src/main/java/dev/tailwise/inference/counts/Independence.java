package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.counts.internal.TableArrangements;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  /** Which test this is. An unconditional or simulated one has the divergence {@code EXACT}. */
  private record Method(
      Divergence divergence,
      @Nullable Unconditional unconditional,
      @Nullable Simulation simulation) {
    String title() {
      return switch (divergence) {
        case PEARSON -> "Chi-square test of independence";
        case YATES -> "Chi-square test of independence with Yates's correction";
        case LIKELIHOOD_RATIO -> "G-test of independence";
        case EXACT ->
            unconditional != null
                ? unconditional.title
                : simulation != null ? "Fisher's test, by simulation" : "Fisher's exact test";
      };
    }
  }

  private static final Independence PEARSON = new Independence(Divergence.PEARSON, null);

  private final Method method;
  private final Alternative alternative;
  private final Factors factors;

  private Independence(Divergence divergence, @Nullable Unconditional unconditional) {
    this(new Method(divergence, unconditional, null), Alternative.TWO_SIDED, Factors.UNNAMED);
  }

  private Independence(Method method, Alternative alternative, Factors factors) {
    this.method = method;
    this.alternative = alternative;
    this.factors = factors;
  }

  /** {@return Pearson's chi-square test, Σ(O − E)²/E} */
  public static Independence pearson() {
    return PEARSON;
  }

  /**
   * {@return Pearson's test with Yates's continuity correction, for 2×2 tables} Each |O − E| is
   * reduced by ½, but not below 0.
   */
  public static Independence yates() {
    return new Independence(Divergence.YATES, null);
  }

  /** {@return the G-test, G = 2ΣO·log(O/E)} */
  public static Independence likelihoodRatio() {
    return new Independence(Divergence.LIKELIHOOD_RATIO, null);
  }

  /**
   * {@return Fisher's exact test, for a table of any shape} The two-sided p-value is the
   * hypergeometric probability of all tables with these totals that are no likelier than the
   * observed one. Beyond 2×2 they are summed by a network algorithm, which refuses within a second
   * a table that would take more than about ten.
   */
  public static Independence exact() {
    return new Independence(Divergence.EXACT, null);
  }

  /**
   * {@return Barnard's unconditional exact test, for a 2×2 table whose rows are the groups} Tables
   * are ordered by the pooled z, and for two sides by |z|. It takes up to 50,000 observations.
   */
  public static Independence barnard() {
    return new Independence(Divergence.EXACT, Unconditional.BARNARD);
  }

  /**
   * {@return Boschloo's unconditional exact test, for a 2×2 table whose rows are the groups} Tables
   * are ordered by Fisher's one-sided p-value, so on one side it rejects wherever Fisher's test
   * does. The two-sided p-value is twice the smaller one-sided one. It takes up to 50,000
   * observations.
   */
  public static Independence boschloo() {
    return new Independence(Divergence.EXACT, Unconditional.BOSCHLOO);
  }

  /**
   * {@return Fisher's test with its p-value simulated}
   *
   * @param simulation the number of draws, and their seed
   * @throws IllegalArgumentException if this is not Fisher's test
   */
  public Independence withSimulation(Simulation simulation) {
    Require.that(
        method.divergence() == Divergence.EXACT && method.unconditional() == null,
        "only Fisher's test can be simulated");
    return new Independence(
        new Method(Divergence.EXACT, null, Objects.requireNonNull(simulation)),
        alternative,
        factors);
  }

  /**
   * {@return this test with another alternative hypothesis}
   *
   * @param side how the odds ratio of the first column compares with 1, whichever is the event
   * @throws IllegalArgumentException if it is one-sided and this is not an exact test
   */
  public Independence withAlternative(Alternative side) {
    Objects.requireNonNull(side);
    Require.that(
        side == Alternative.TWO_SIDED || method.divergence() == Divergence.EXACT,
        "only an exact test can be one-sided");
    return new Independence(method, side, factors);
  }

  /**
   * {@return this test with names for the two classifications, which its conclusion uses}
   *
   * @param rows the name of what the rows classify
   * @param columns the name of what the columns classify
   */
  public Independence withFactors(String rows, String columns) {
    return new Independence(method, alternative, factors.named(rows, columns));
  }

  /**
   * {@return this test with the column of a 2×2 table that its finding speaks of} Without one, that
   * is the event of an outcome such as 0/1 or no/yes, or else the first column. It changes neither
   * the p-value nor the side that is tested.
   *
   * @param column the column's label; a table that lacks it is refused
   */
  public Independence withEvent(String column) {
    return new Independence(method, alternative, factors.withEvent(column));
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
    long[] kept =
        QuickPearson.flattened(table, method.divergence() == Divergence.PEARSON ? MAX_CELLS : 0);
    double statistic =
        kept.length == 0 ? Double.NaN : QuickPearson.statistic(kept, table[0].length);
    if (Double.isNaN(statistic) || factors.chosen() != null) {
      return test(CrossCounts.of(table));
    }
    // The cells and the notes wait until they are asked for.
    int width = table[0].length;
    Lazy<IndependenceResult> whole =
        new Lazy<>(() -> test(CrossCounts.of(QuickPearson.rows(kept, width))));
    long df = (table.length - 1L) * (width - 1L);
    FoundPValue p =
        FoundPValue.approximate(PValue.upperTail(ChiSquared.of((double) df), statistic));
    return new IndependenceResult(
        method.title(),
        new CountResult.Outcome(
            Divergence.PEARSON,
            () -> whole.get().cells(),
            statistic,
            df,
            p,
            () -> whole.get().notes()),
        factors,
        () -> whole.get().layout(),
        alternative);
  }

  /**
   * Tests a table.
   *
   * @param table the counts
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 rows or columns, all counts are 0,
   *     there are over a million cells, a corrected, one-sided or unconditional test is given more
   *     than a 2×2 table, or an exact test would take too long
   */
  public IndependenceResult test(CrossCounts table) {
    Degenerate.unless(
        table.cellCount() <= MAX_CELLS,
        Reason.TOO_LARGE,
        "a table may have at most " + MAX_CELLS + " cells, but this has " + table.cellCount());
    factors.requireEventIn(table);
    List<Note> notes = new ArrayList<>();
    Counts rows = nonEmpty(table.rowTotals(), "row", notes);
    Counts columns = nonEmpty(table.columnTotals(), "column", notes);
    List<CellCount> cells = cells(table, rows, columns);
    long df = (rows.categoryCount() - 1L) * (columns.categoryCount() - 1L);
    Fourfold fourfold = df == 1 ? Fourfold.of(cells) : null;
    if (df > 1) {
      requireAnyShape(rows.categoryCount() + "×" + columns.categoryCount());
    }
    Divergence divergence = method.divergence();
    double statistic = divergence.statistic(cells);
    FoundPValue p;
    if (df == 0) {
      notes.add(
          Note.of(
              "All observations lie in one "
                  + (rows.categoryCount() == 1 ? "row" : "column")
                  + ", so no other table has these totals, and p is 1."));
      p = new FoundPValue(PValue.of(1), divergence == Divergence.EXACT, Optional.empty());
    } else if (divergence == Divergence.EXACT) {
      p = exactPValue(counts(table, rows, columns), fourfold);
    } else {
      notes.addAll(
          divergence.warnings(
              cells, () -> df == 1 ? Advice.EXACT_P_VALUE : cure(counts(table, rows, columns))));
      p = FoundPValue.approximate(PValue.upperTail(ChiSquared.of((double) df), statistic));
    }
    IndependenceResult.Layout layout =
        new IndependenceResult.Layout(rows.labels(), columns.labels(), fourfold);
    return new IndependenceResult(
        method.title(),
        new CountResult.Outcome(divergence, cells, statistic, df, p, notes),
        factors,
        () -> layout,
        alternative);
  }

  private void requireAnyShape(String shape) {
    String what =
        method.divergence() == Divergence.YATES
            ? "Yates's correction"
            : method.unconditional() != null
                ? method.title()
                : alternative != Alternative.TWO_SIDED ? "a one-sided test" : "";
    Degenerate.unless(
        what.isEmpty(),
        Reason.WRONG_NUMBER_OF_GROUPS,
        what + " is for 2×2 tables, but this is " + shape,
        Advice.APPROXIMATE_P_VALUE);
  }

  private FoundPValue exactPValue(long[][] counts, @Nullable Fourfold fourfold) {
    ExactTails.requireCountable(Arrays.stream(TableArrangements.totals(counts)).sum());
    Simulation simulation = method.simulation();
    Unconditional unconditional = method.unconditional();
    if (fourfold != null && simulation == null) {
      return FoundPValue.exact(
          unconditional == null
              ? fourfold.exactPValue(alternative)
              : unconditional.pValue(fourfold, alternative));
    } else if (fourfold != null && simulation != null && alternative != Alternative.TWO_SIDED) {
      return PValueChoice.simulate(
          new StratumArrangements(List.of(fourfold), alternative).sampler(), simulation);
    }
    return new PValueChoice(true, false, simulation)
        .countOrSimulate(new TableArrangements(counts, TableArrangements.MAX_LISTED));
  }

  private static @Nullable Advice cure(long[][] counts) {
    return ExactTails.isCountable(Arrays.stream(TableArrangements.totals(counts)).sum())
        ? PValueChoice.cure(
            new TableArrangements(counts, TableArrangements.MAX_LISTED / Divergence.QUICK_LOOK))
        : null;
  }

  /** Returns the counts of these rows and columns. */
  static long[][] counts(CrossCounts table, Counts rows, Counts columns) {
    List<String> columnLabels = columns.labels();
    return rows.labels().stream()
        .map(row -> columnLabels.stream().mapToLong(column -> table.count(row, column)).toArray())
        .toArray(long[][]::new);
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

  /** Returns the categories that have observations, and adds a warning for each of the others. */
  static Counts nonEmpty(Counts totals, String noun, List<Note> notes) {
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

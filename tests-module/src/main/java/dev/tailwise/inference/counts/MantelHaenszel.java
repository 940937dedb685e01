package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.counts.internal.TableArrangements;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Cochran–Mantel–Haenszel test of whether two classifications are associated within strata,
 * such as treatment and outcome within clinics. Immutable.
 *
 * <p>For 2×2 tables, χ² = (Σ(a − E))² / ΣV on one degree of freedom, where E and V are the
 * hypergeometric mean and variance of each first cell. Larger tables get the test of general
 * association. Rows and columns are matched by label. A stratum with a single row or column adds
 * nothing, and if all are such, p is 1.
 */
public final class MantelHaenszel {
  private static final double MAX_WORK = 1e9;
  private static final double MAX_CELLS = 2e6;

  /** Mantel and Fleiss (1980): the sum of the first cells needs this much room on each side. */
  private static final int LEAST_ROOM = 5;

  private final Divergence divergence;
  private final Alternative alternative;
  private final Factors factors;
  private final @Nullable Simulation simulation;

  private MantelHaenszel(
      Divergence divergence,
      Alternative alternative,
      Factors factors,
      @Nullable Simulation simulation) {
    this.divergence = divergence;
    this.alternative = Objects.requireNonNull(alternative);
    this.factors = factors;
    this.simulation = simulation;
  }

  /** {@return the chi-square test, without a correction for continuity} */
  public static MantelHaenszel pearson() {
    return of(Divergence.PEARSON);
  }

  /** {@return the test of 2×2 tables that reduces |Σ(a − E)| by ½, but not below 0} */
  public static MantelHaenszel yates() {
    return of(Divergence.YATES);
  }

  /**
   * {@return the exact test of 2×2 tables, given the totals of each} The two-sided p-value is the
   * probability of all sums of the first cells that are no likelier than the observed one.
   */
  public static MantelHaenszel exact() {
    return of(Divergence.EXACT);
  }

  /**
   * {@return the exact test with a simulated p-value, for tables of any shape} For two sides it
   * counts the draws whose χ² is at least the observed one.
   *
   * @param draws the number of draws, and their seed
   * @throws IllegalArgumentException if this is not the exact test
   */
  public MantelHaenszel withSimulation(Simulation draws) {
    Require.that(divergence == Divergence.EXACT, "only the exact test can be simulated");
    return new MantelHaenszel(divergence, alternative, factors, Objects.requireNonNull(draws));
  }

  /**
   * {@return this test with another alternative hypothesis}
   *
   * @param side how the common odds ratio of the first column compares with 1, whichever is the
   *     event
   */
  public MantelHaenszel withAlternative(Alternative side) {

    return new MantelHaenszel(divergence, side, factors, simulation);
  }

  /**
   * {@return this test with names for the two classifications, which its conclusion uses}
   *
   * @param rows the name of what the rows classify
   * @param columns the name of what the columns classify
   */
  public MantelHaenszel withFactors(String rows, String columns) {
    return new MantelHaenszel(divergence, alternative, factors.named(rows, columns), simulation);
  }

  /**
   * {@return this test with the column of a 2×2 table that its finding speaks of} Without one, that
   * is the event of an outcome such as 0/1 or no/yes, or else the first column. It changes neither
   * the p-value nor the side that is tested.
   *
   * @param column the column's label; a table that lacks it is refused
   */
  public MantelHaenszel withEvent(String column) {
    return new MantelHaenszel(divergence, alternative, factors.withEvent(column), simulation);
  }

  /**
   * Tests tables that are given row by row.
   *
   * @param strata a table for each stratum; strata, rows and columns are labelled 1, 2 and so on
   * @return the result
   * @throws DegenerateDataException as {@link #test(Map)} does
   * @throws IllegalArgumentException if a count is negative, or a table's rows differ in length
   */
  public MantelHaenszelResult test(long[][]... strata) {
    return test(Groups.numbered(Arrays.stream(strata).map(CrossCounts::of).toList()));
  }

  /**
   * Tests labelled tables. Rows and columns are in the order of their first appearance.
   *
   * @param tables a table for each stratum, in the map's order
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 rows or columns, all counts are 0, a
   *     corrected, exact or one-sided test is given more than 2×2 tables, or the tables are too
   *     many or too large
   */
  public MantelHaenszelResult test(Map<String, CrossCounts> tables) {
    CrossCounts pooled = CrossCounts.empty();
    tables.values().forEach(pooled::merge);
    double cells = (double) pooled.cellCount();
    Degenerate.unless(
        tables.size() * cells <= MAX_CELLS
            && (tables.size() + cells / 6) * cells * cells <= MAX_WORK,
        Reason.TOO_LARGE,
        Digits.count(tables.size(), "table")
            + " of "
            + pooled.cellCount()
            + " cells are too many for a stratified test");
    factors.requireEventIn(pooled);
    List<Note> notes = new ArrayList<>();
    Counts rows = Independence.nonEmpty(pooled.rowTotals(), "row", notes);
    Counts columns = Independence.nonEmpty(pooled.columnTotals(), "column", notes);
    List<Stratum> strata =
        tables.entrySet().stream()
            .map(
                entry ->
                    new Stratum(
                        entry.getKey(), Independence.counts(entry.getValue(), rows, columns)))
            .toList();
    boolean fourfold = rows.categoryCount() <= 2 && columns.categoryCount() <= 2;
    requireShape(fourfold, rows.categoryCount() + "×" + columns.categoryCount());
    List<long[][]> informative =
        strata.stream().filter(Stratum::isInformative).map(Stratum::observed).toList();
    if (informative.size() < strata.size()) {
      notes.add(
          Note.of(
              informative.isEmpty()
                  ? "Each stratum has a single row or column, so no other tables have these totals, and p is 1."
                  : "Strata with a single row or column add nothing to the test: "
                      + (strata.size() - informative.size())
                      + " of "
                      + strata.size()
                      + "."));
    }
    GeneralAssociation association =
        new GeneralAssociation(informative, totals(rows), totals(columns));
    List<Fourfold> pairs = strata.stream().flatMap(stratum -> stratum.fourfold().stream()).toList();
    double statistic =
        divergence == Divergence.YATES && !pairs.isEmpty()
            ? association.correctedStatistic()
            : association.statistic();
    FoundPValue p =
        informative.isEmpty()
            ? new FoundPValue(PValue.of(1), divergence == Divergence.EXACT, Optional.empty())
            : pValue(association, pairs, statistic);
    if (p.isApproximate() && !informative.isEmpty()) {
      roughness(informative, pairs).ifPresent(notes::add);
    }
    return new MantelHaenszelResult(
        new MantelHaenszelResult.Outcome(
            title(), statistic, association.degreesOfFreedom(), p, notes),
        new MantelHaenszelResult.Tables(factors, rows.labels(), columns.labels(), strata),
        new CommonOdds(pairs),
        alternative);
  }

  private static MantelHaenszel of(Divergence divergence) {
    return new MantelHaenszel(divergence, Alternative.TWO_SIDED, Factors.UNNAMED, null);
  }

  private String title() {
    String name = "Cochran–Mantel–Haenszel test";
    return switch (divergence) {
      case PEARSON, LIKELIHOOD_RATIO -> name;
      case YATES -> name + " with continuity correction";
      case EXACT -> simulation == null ? "Exact " + name : name + ", by simulation";
    };
  }

  private void requireShape(boolean fourfold, String shape) {
    Degenerate.unless(
        fourfold || (divergence != Divergence.YATES && alternative == Alternative.TWO_SIDED),
        Reason.WRONG_NUMBER_OF_GROUPS,
        (divergence == Divergence.YATES ? "the correction" : "a one-sided test")
            + " is for 2×2 tables, but these are "
            + shape,
        Advice.APPROXIMATE_P_VALUE);
    Degenerate.unless(
        fourfold || divergence != Divergence.EXACT || simulation != null,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "the exact test of strata is for 2×2 tables, but these are " + shape,
        Advice.SIMULATION);
  }

  private FoundPValue pValue(
      GeneralAssociation association, List<Fourfold> pairs, double statistic) {
    if (divergence != Divergence.EXACT && alternative != Alternative.TWO_SIDED) {
      double z = Math.copySign(Math.sqrt(statistic), Math.log(new CommonOdds(pairs).ratio()));
      return FoundPValue.approximate(SymmetricTails.pValue(Normal.standard(), z, alternative));
    } else if (divergence != Divergence.EXACT) {
      return FoundPValue.approximate(
          PValue.upperTail(ChiSquared.of(association.degreesOfFreedom()), statistic));
    }
    return simulation != null && pairs.isEmpty()
        ? PValueChoice.simulate(association.sampler(), simulation)
        : new PValueChoice(true, false, simulation)
            .countOrSimulate(new StratumArrangements(pairs, alternative));
  }

  /**
   * Returns a warning if some cell, summed over the strata, is expected near an end of its range.
   */
  private static Optional<Note> roughness(List<long[][]> tables, List<Fourfold> pairs) {
    int width = tables.get(0)[0].length;
    double[] room = new double[tables.get(0).length * width];
    for (long[][] table : tables) {
      long[] rows = TableArrangements.totals(table);
      long[] columns = TableArrangements.totals(TableArrangements.transposed(table));
      long n = Arrays.stream(rows).sum();
      for (int cell = 0; cell < room.length; cell++) {
        long row = rows[cell / width];
        long column = columns[cell % width];
        room[cell] +=
            (double) Math.min(row, n - column) * (double) Math.min(column, n - row) / (double) n;
      }
    }
    return Arrays.stream(room).anyMatch(cell -> cell > 0 && cell < LEAST_ROOM)
        ? Optional.of(
            Note.warning(
                    "The strata together have too few observations in some cell, so the p-value is only rough.")
                .withAdvice(pairs.isEmpty() ? Advice.SIMULATION : Advice.EXACT_P_VALUE))
        : Optional.empty();
  }

  private static long[] totals(Counts counts) {
    return counts.labels().stream().mapToLong(counts::count).toArray();
  }
}

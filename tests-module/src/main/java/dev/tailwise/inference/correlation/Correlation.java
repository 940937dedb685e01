package dev.tailwise.inference.correlation;

import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether two measurements of the same subjects rise and fall together. Immutable.
 *
 * <pre>{@code
 * CorrelationResult result = Correlation.spearman().test(height, weight);
 * }</pre>
 *
 * <p>Pearson's test works from exact sums, so it streams. The rank tests judge ties on exact
 * decimals, and take time n log n unless the p-value is exact. By default it is exact, ties
 * included, for fewer than 50 pairs if counting takes only a fraction of a second: without ties,
 * that is up to 15 pairs for Spearman's test and all 49 for Kendall's. If a variable is constant
 * there is no correlation, and the data are refused.
 */
public final class Correlation {
  private static final int LARGE_SAMPLE = 50;

  /**
   * The approximations are rough for fewer pairs, or for fewer outside a variable's largest tie.
   */
  private static final int ROUGH_BELOW = 10;

  /** The steps of an exact p-value that was not asked for. A matrix may need hundreds of them. */
  private static final double ALLOWANCE = 3e8;

  private final Coefficient coefficient;
  private final Alternative alternative;
  private final PValueChoice method;
  private final List<String> variables;

  private Correlation(
      Coefficient coefficient,
      Alternative alternative,
      PValueChoice method,
      List<String> variables) {
    this.coefficient = Objects.requireNonNull(coefficient);
    this.alternative = Objects.requireNonNull(alternative);
    this.method = method;
    this.variables = variables;
  }

  /** {@return the test of Pearson's r, by t = r·√((n − 2)/(1 − r²)) on n − 2 degrees of freedom} */
  public static Correlation pearson() {
    return of(Coefficient.PEARSON);
  }

  /** {@return the test of Spearman's ρ} Its approximation is the same t, of the ranks. */
  public static Correlation spearman() {
    return of(Coefficient.SPEARMAN);
  }

  /**
   * {@return the test of Kendall's τ-b} Its approximation is normal, with a variance that allows
   * for ties.
   */
  public static Correlation kendall() {
    return of(Coefficient.KENDALL);
  }

  /**
   * {@return the two-sided test of a coefficient}
   *
   * @param coefficient the measure of correlation
   */
  public static Correlation of(Coefficient coefficient) {
    return new Correlation(
        coefficient, Alternative.TWO_SIDED, PValueChoice.AUTOMATIC, List.of("x", "y"));
  }

  /**
   * {@return this test against another alternative}
   *
   * @param side how the correlation compares with 0
   */
  public Correlation withAlternative(Alternative side) {
    return new Correlation(coefficient, side, method, variables);
  }

  /**
   * {@return this rank test with another way to find the p-value}
   *
   * @param chosen exact, asymptotic, or chosen from the data
   * @throws IllegalArgumentException if this is Pearson's test
   */
  public Correlation withMethod(PValueMethod chosen) {
    return with(PValueChoice.of(chosen.mayCount(), chosen.mayApproximate()));
  }

  /**
   * {@return this rank test with a simulated p-value, in place of any other method}
   *
   * @param simulation the number of draws, and their seed
   * @throws IllegalArgumentException if this is Pearson's test
   */
  public Correlation withSimulation(Simulation simulation) {
    return with(PValueChoice.of(simulation));
  }

  /**
   * {@return this test with names for arrays and lists, which are otherwise x and y}
   *
   * @param x the name of the first
   * @param y the name of the second
   * @throws IllegalArgumentException if the names are the same
   */
  public Correlation withVariables(String x, String y) {
    return new Correlation(coefficient, alternative, method, Pairs.empty(x, y).labels());
  }

  /**
   * Tests two arrays with a value for each subject.
   *
   * @param x the first measurements
   * @param y the second ones
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 pairs, a variable is constant, or an
   *     exact p-value would take too long
   * @throws IllegalArgumentException if the lengths differ, or a value is not finite
   */
  public CorrelationResult test(double[] x, double[] y) {
    return test(Pairs.empty(variables.get(0), variables.get(1)).add(x, y));
  }

  /**
   * Tests two lists with a value for each subject. The result does not keep them.
   *
   * @param x the first measurements
   * @param y the second ones
   * @return the result
   * @throws DegenerateDataException as {@link #test(double[], double[])} does
   * @throws IllegalArgumentException if the lengths differ, or a value is beyond the limits of a
   *     {@link Summary}
   */
  public CorrelationResult test(List<BigDecimal> x, List<BigDecimal> y) {
    Require.equalLengths(x.size(), y.size());
    if (coefficient != Coefficient.PEARSON) {
      return ofRanks(variables, x, y, null);
    }
    VectorSummary summary = VectorSummary.empty(variables);
    Iterator<BigDecimal> seconds = y.iterator();
    x.forEach(value -> summary.add(value, seconds.next()));
    return test(summary);
  }

  /**
   * Tests pairs, under their own names. Pearson's test needs only their summaries.
   *
   * @param pairs the pairs
   * @return the result
   * @throws DegenerateDataException as {@link #test(double[], double[])} does
   * @throws IllegalArgumentException if this is a rank test, and only summaries were kept
   */
  public CorrelationResult test(Pairs pairs) {
    return coefficient == Coefficient.PEARSON
        ? ofSums(pairs.summary(), pairs.copy())
        : ofRanks(
            pairs.labels(),
            Groups.kept(pairs.first().values()),
            Groups.kept(pairs.second().values()),
            pairs.copy());
  }

  /**
   * Runs Pearson's test on a summary of two variables. {@link VectorSummary#select} takes two from
   * a summary of more.
   *
   * @param summary the summary
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 pairs, or a variable is constant
   * @throws IllegalArgumentException if this is a rank test, or there are not 2 variables
   */
  public CorrelationResult test(VectorSummary summary) {
    Require.that(
        coefficient == Coefficient.PEARSON,
        "a rank test needs single values, but was given a summary");
    Require.that(
        summary.dimension() == 2,
        "a correlation is of 2 variables, but the summary has " + summary.dimension());
    return ofSums(summary, null);
  }

  private Correlation with(PValueChoice choice) {
    Require.that(
        coefficient != Coefficient.PEARSON,
        "Pearson's p-value always comes from t; only the rank tests have other methods");
    return new Correlation(coefficient, alternative, choice, variables);
  }

  private CorrelationResult ofSums(VectorSummary sums, @Nullable Pairs pairs) {
    Cosine r = new Cosine(products(sums, 0, 1), products(sums, 0, 0), products(sums, 1, 1));
    requireVariation(sums.names(), sums.count(), r.xx().signum() > 0, r.yy().signum() > 0);
    double t = r.t(sums.count() - 2);
    Degenerate.unless(
        Double.isFinite(t) || r.isPerfect(),
        Reason.OVERFLOW,
        "the statistic t is beyond the range of a double");
    return new CorrelationResult(
        new CorrelationResult.Tested(
            coefficient, sums.names(), sums.count(), pairs, alternative, sums.copy()),
        r,
        coefficient.varianceOfZ(0, sums.count()),
        t,
        FoundPValue.approximate(
            SymmetricTails.pValue(StudentT.of(sums.count() - 2.0), t, alternative)),
        r.isPerfect()
            ? List.of(
                Note.warning(
                    "The points lie exactly on a line, as when one variable is computed from the other."))
            : List.of());
  }

  private CorrelationResult ofRanks(
      List<String> names, List<BigDecimal> x, List<BigDecimal> y, @Nullable Pairs pairs) {
    RankedPairs ranked = new RankedPairs(TieGroups.of(x), TieGroups.of(y));
    int n = ranked.count();
    requireVariation(names, n, ranked.x.sizes().length > 1, ranked.y.sizes().length > 1);
    boolean kendall = coefficient == Coefficient.KENDALL;
    Cosine r = kendall ? ranked.kendall() : ranked.spearman();
    double statistic =
        kendall
            ? r.xy().doubleValue() / Math.sqrt(ranked.varianceOfConcordance())
            : Decimals.ratio(
                BigDecimal.valueOf(n)
                    .pow(3)
                    .subtract(BigDecimal.valueOf(n))
                    .multiply(BigDecimal.ONE.subtract(r.value())),
                BigDecimal.valueOf(6));
    Arrangements pairings =
        ranked
            .asTwoGroups(alternative)
            .filter(groups -> !r.isPerfect())
            .orElseGet(() -> new Pairings(ranked, coefficient, r, alternative));
    boolean tiesRuleOutInterval =
        n >= ROUGH_BELOW
            && isRough(ranked)
            && 3 * Math.max(largestTie(ranked.x), largestTie(ranked.y)) > 2L * n;
    // The t of a perfect order is infinite, although its p-value is not 0.
    FoundPValue found =
        !kendall && r.isPerfect()
            ? method.countOrSimulate(pairings)
            : method.find(
                pairings,
                n < LARGE_SAMPLE || isRough(ranked) ? ALLOWANCE : 0,
                () ->
                    SymmetricTails.pValue(
                        kendall ? Normal.standard() : StudentT.of(n - 2.0),
                        kendall ? statistic : r.t(n - 2L),
                        alternative));
    return new CorrelationResult(
        new CorrelationResult.Tested(coefficient, names, n, pairs, alternative, null),
        r,
        r.isPerfect() || tiesRuleOutInterval
            ? Double.POSITIVE_INFINITY
            : coefficient.varianceOfZ(r.value().doubleValue(), n)
                * (kendall ? ranked.inflationByTies() : 1),
        statistic,
        found,
        notes(found.isApproximate() && isRough(ranked), pairings, tiesRuleOutInterval));
  }

  private static List<Note> notes(boolean rough, Arrangements pairings, boolean noInterval) {
    List<Note> notes = new ArrayList<>();
    if (rough) {
      notes.add(
          Note.warning(
                  "There are few pairs, or few values that are not tied, so the approximate p-value may be far off.")
              .withAdvice(PValueChoice.cure(pairings)));
    }
    if (noInterval) {
      notes.add(Note.of("Too few values lie outside the ties for an interval."));
    }
    return notes;
  }

  private static long largestTie(TieGroups values) {
    return Arrays.stream(values.sizes()).max().orElseThrow();
  }

  /** Returns whether few pairs are expected to lie outside the largest tie of both variables. */
  private static boolean isRough(RankedPairs ranked) {
    double n = ranked.count();
    double outside = n;
    for (TieGroups values : List.of(ranked.x, ranked.y)) {
      outside *= (n + 1 - (double) largestTie(values)) / n;
    }
    return outside < ROUGH_BELOW;
  }

  /** Returns n times the sum of the products of deviations, which is exact. */
  private static BigDecimal products(VectorSummary sums, int i, int j) {
    return Decimals.times(sums.sumOfProducts(i, j), sums.count())
        .subtract(sums.sum(i).multiply(sums.sum(j)));
  }

  private static void requireVariation(
      List<String> names, long count, boolean xVaries, boolean yVaries) {
    Degenerate.unless(
        count >= 3,
        Reason.TOO_FEW_OBSERVATIONS,
        "a correlation needs at least 3 complete pairs, but has " + count);
    Degenerate.unless(
        xVaries && yVaries,
        Reason.NO_VARIATION,
        "\"" + names.get(xVaries ? 1 : 0) + "\" does not vary, so it has no correlation");
  }
}

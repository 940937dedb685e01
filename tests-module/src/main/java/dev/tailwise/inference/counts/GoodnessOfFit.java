package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Counts;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tests whether counts fit given shares, or whether values fit a family of distributions.
 * Immutable.
 *
 * <p>Pearson's statistic is Σ(O − E)²/E, and the likelihood ratio is G = 2ΣO·log(O/E). Both are
 * referred to chi-square, on one degree of freedom less than there are cells, less one for each
 * estimated parameter.
 */
public final class GoodnessOfFit {
  private static final double ROUNDING_OF_PROBABILITIES = 0.005;

  private final Divergence divergence;
  private final Map<String, BigDecimal> shares;
  private final boolean byName;
  private final PValueChoice counting;

  private GoodnessOfFit(Divergence divergence) {
    this(divergence, PValueChoice.EXACT, Map.of(), false);
  }

  private GoodnessOfFit(
      Divergence divergence,
      PValueChoice counting,
      Map<String, BigDecimal> shares,
      boolean byName) {
    this.counting = counting;
    this.divergence = divergence;
    this.shares = shares;
    this.byName = byName;
  }

  /** {@return Pearson's chi-square test} */
  public static GoodnessOfFit pearson() {
    return new GoodnessOfFit(Divergence.PEARSON);
  }

  /** {@return the G-test} */
  public static GoodnessOfFit likelihoodRatio() {
    return new GoodnessOfFit(Divergence.LIKELIHOOD_RATIO);
  }

  /**
   * {@return the exact multinomial test} It sums all outcomes that are no likelier than the
   * observed one, and refuses at once counts for which that would take more than some seconds.
   */
  public static GoodnessOfFit exact() {
    return new GoodnessOfFit(Divergence.EXACT);
  }

  /**
   * {@return the exact test with its p-value simulated}
   *
   * @param simulation the number of draws, and their seed
   * @throws IllegalArgumentException if this is not the exact test
   */
  public GoodnessOfFit withSimulation(Simulation simulation) {
    Require.that(divergence == Divergence.EXACT, "only the exact test can be simulated");
    return new GoodnessOfFit(divergence, PValueChoice.of(simulation), shares, byName);
  }

  /**
   * {@return this test against other expected shares than equal ones}
   *
   * @param expected counts, probabilities or ratios, in the order of the categories; they are
   *     scaled to the observed total
   * @throws IllegalArgumentException if there are none, or one is not a positive number in the
   *     range of a double
   */
  public GoodnessOfFit withExpected(double... expected) {
    return withExpected(Decimals.exact(expected));
  }

  /**
   * {@return this test against other expected shares than equal ones}
   *
   * @param expected counts, probabilities or ratios, in the order of the categories; they are
   *     scaled to the observed total
   * @throws IllegalArgumentException if there are none, or one is not a positive number in the
   *     range of a double
   */
  public GoodnessOfFit withExpected(BigDecimal... expected) {
    return new GoodnessOfFit(
        divergence, counting, positive(Groups.numbered(List.of(expected))), false);
  }

  /**
   * {@return this test against counts, probabilities or ratios by category} A category that is
   * named here and was never observed counts as 0.
   *
   * @param expected the values by category; they are scaled to the observed total
   * @throws IllegalArgumentException if there are none, or one is not a positive number in the
   *     range of a double
   */
  public GoodnessOfFit withExpected(Map<String, BigDecimal> expected) {
    return new GoodnessOfFit(divergence, counting, positive(expected), true);
  }

  /**
   * Tests counts against the expected shares, which are equal unless they were given.
   *
   * @param observed the count of each category; the categories are labelled 1, 2 and so on
   * @return the result
   * @throws DegenerateDataException as {@link #test(Counts)} does
   * @throws IllegalArgumentException if a count is negative
   */
  public GoodnessOfFitResult test(long... observed) {
    return test(Counts.of(observed));
  }

  /**
   * Tests counts against the expected shares, which are equal unless they were given.
   *
   * @param observed the count of each category
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 categories, all counts are 0, the
   *     categories do not match the expected values, or the exact test has over 100 categories or
   *     too many outcomes to sum
   */
  public GoodnessOfFitResult test(Counts observed) {
    Map<String, BigDecimal> matched = match(observed.labels());
    Degenerate.unless(
        matched.size() >= 2,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "a test of fit needs at least 2 categories, but has " + matched.size());
    return result(observed, matched, "the expected shares", Map.of());
  }

  /**
   * Tests values against a family, with its parameters estimated and sparse bins pooled.
   *
   * @param values the observations
   * @param family the distributions to fit
   * @return the result, whose cells are the bins
   * @throws IllegalArgumentException if a value is not finite, or as {@link #test(Map,
   *     FittedFamily)} does
   */
  public GoodnessOfFitResult test(double[] values, FittedFamily family) {
    Map<BigDecimal, Long> frequencies = new HashMap<>();
    Arrays.stream(values)
        .forEach(
            value ->
                frequencies.merge(
                    BigDecimal.valueOf(Require.finite(value, "an observation")), 1L, Long::sum));
    return test(frequencies, family);
  }

  /**
   * Tests values, given with how often each occurred, against a family.
   *
   * @param frequencies how often each value occurred
   * @param family the distributions to fit
   * @return the result, whose cells are the bins
   * @throws DegenerateDataException if the data fill fewer bins than 2 plus the number of
   *     parameters, a value is impossible in the family, or the values are rounded too coarsely for
   *     a normal fit
   * @throws IllegalArgumentException if a frequency is negative, expected shares were given, or
   *     this is the exact test
   */
  public GoodnessOfFitResult test(Map<BigDecimal, Long> frequencies, FittedFamily family) {
    Require.that(
        shares.isEmpty(),
        "a fitted distribution gives the expected counts, so they cannot be given too");
    Require.that(
        divergence != Divergence.EXACT, "there is no exact test when parameters are estimated");
    Bins bins = family.fit(frequencies);
    int needed = bins.parameters().size() + 2;
    Degenerate.unless(
        bins.shares().size() >= needed,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few observations, or too few different values: fitting "
            + family
            + " needs "
            + needed
            + " bins that each expect "
            + Divergence.SMALL_EXPECTED_COUNT
            + ", but the data make "
            + bins.shares().size());
    return result(bins.observed(), bins.shares(), family.toString(), bins.parameters());
  }

  private GoodnessOfFitResult result(
      Counts observed,
      Map<String, BigDecimal> expected,
      String model,
      Map<String, Double> parameters) {
    long total = observed.count();
    Degenerate.unless(total > 0, Reason.TOO_FEW_OBSERVATIONS, "every observed count is 0");
    BigDecimal whole = expected.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    List<CellCount> cells = new ArrayList<>();
    expected.forEach(
        (label, share) ->
            cells.add(
                new CellCount(
                    List.of(label),
                    observed.count(label),
                    total,
                    share,
                    whole,
                    Decimals.divide(whole.subtract(share), whole))));
    double statistic = divergence.statistic(cells);
    int df = cells.size() - 1 - parameters.size();
    FoundPValue p =
        divergence == Divergence.EXACT
            ? counting.countOrSimulate(new Multinomial(cells, Multinomial.MAX_VISITS))
            : FoundPValue.approximate(PValue.upperTail(ChiSquared.of(df), statistic));
    List<Note> warnings =
        new ArrayList<>(
            divergence.warnings(
                cells,
                () ->
                    parameters.isEmpty()
                        ? PValueChoice.cure(
                            new Multinomial(cells, Multinomial.MAX_VISITS / Divergence.QUICK_LOOK))
                        : null));
    boolean probabilities =
        expected.values().stream().allMatch(share -> share.compareTo(BigDecimal.ONE) < 0);
    if (probabilities && Math.abs(whole.doubleValue() - 1) > ROUNDING_OF_PROBABILITIES) {
      warnings.add(
          Note.warning(
              "The expected probabilities sum to "
                  + Digits.significant(whole, 3)
                  + ", and were scaled to sum to 1."));
    }
    return new GoodnessOfFitResult(
        new CountResult.Outcome(divergence, cells, statistic, df, p, warnings), model, parameters);
  }

  private Map<String, BigDecimal> match(List<String> labels) {
    Map<String, BigDecimal> matched = new LinkedHashMap<>();
    Degenerate.unless(
        byName || shares.isEmpty() || shares.size() == labels.size(),
        Reason.WRONG_NUMBER_OF_GROUPS,
        "there are "
            + labels.size()
            + " categories, but "
            + Digits.count(shares.size(), "expected value"));
    for (String label : labels) {
      BigDecimal share =
          shares.isEmpty()
              ? BigDecimal.ONE
              : shares.get(byName ? label : Integer.toString(matched.size() + 1));
      if (share == null) {
        throw new DegenerateDataException(
            Reason.UNEXPECTED_VALUE, "the category \"" + label + "\" has no expected value", null);
      }
      matched.put(label, share);
    }
    if (byName) {
      shares.forEach(matched::putIfAbsent);
    }
    return matched;
  }

  private static Map<String, BigDecimal> positive(Map<String, BigDecimal> expected) {
    Require.that(!expected.isEmpty(), "there are no expected values");
    expected.forEach(
        (label, share) ->
            Require.that(
                Decimals.bounded(share).signum() > 0,
                "every expected value must be above 0, but that of the category \""
                    + label
                    + "\" is "
                    + Digits.given(share)));
    return new LinkedHashMap<>(expected);
  }
}

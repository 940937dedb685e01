package dev.tailwise.inference.rank;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.internal.NormalApproximation;
import dev.tailwise.inference.rank.internal.SignedRankDistribution;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.SortedValues;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Wilcoxon's (1945) test of the centre of a symmetric distribution. The distances from the null
 * value are ranked, those that are 0 are left out, and V sums the ranks of the values above it.
 *
 * <p>Ties are judged on exact decimals, and a double counts as the shortest decimal that prints it,
 * so 0.3 − 0.1 ties with 0.5 − 0.3. If no value differs from the null value, p is 1. Every {@code
 * test} method takes time n log n unless the p-value is exact. Immutable.
 */
public final class WilcoxonSignedRank {
  /** With fewer ranks than this, the normal approximation is rough. */
  private static final int FEW_RANKS = 20;

  private final boolean paired;
  private final Alternative alternative;
  private final BigDecimal nullValue;
  private final PValueChoice method;

  private WilcoxonSignedRank(
      boolean paired, Alternative alternative, BigDecimal nullValue, PValueChoice method) {
    this.paired = paired;
    this.alternative = Objects.requireNonNull(alternative);
    this.nullValue = Decimals.bounded(nullValue);
    this.method = method;
  }

  /**
   * {@return the two-sided test of whether one sample is centred on 0, with {@link
   * PValueMethod#AUTOMATIC}}
   */
  public static WilcoxonSignedRank oneSample() {
    return new WilcoxonSignedRank(
        false, Alternative.TWO_SIDED, BigDecimal.ZERO, PValueChoice.AUTOMATIC);
  }

  /** {@return the same test of the differences of pairs, the first less the second} */
  public static WilcoxonSignedRank paired() {
    return new WilcoxonSignedRank(
        true, Alternative.TWO_SIDED, BigDecimal.ZERO, PValueChoice.AUTOMATIC);
  }

  /**
   * {@return this test against another alternative}
   *
   * @param alternative how the centre compares with the null value
   */
  public WilcoxonSignedRank withAlternative(Alternative alternative) {
    return new WilcoxonSignedRank(paired, alternative, nullValue, method);
  }

  /**
   * {@return this test of another centre}
   *
   * @param centre the centre of the values or differences under the null hypothesis
   * @throws IllegalArgumentException if it is not finite
   */
  public WilcoxonSignedRank withNullValue(double centre) {
    return withNullValue(Decimals.shortest(centre, "the null value"));
  }

  /**
   * {@return this test of another centre}
   *
   * @param centre the centre of the values or differences under the null hypothesis
   * @throws IllegalArgumentException if it is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public WilcoxonSignedRank withNullValue(BigDecimal centre) {
    return new WilcoxonSignedRank(paired, alternative, centre, method);
  }

  /**
   * {@return this test with another way to find the p-value} The automatic choice is exact below 50
   * signed ranks, or up to 1,000 if ties are heavy. The approximation is the normal one, with a
   * correction for continuity.
   *
   * @param method exact, asymptotic, or chosen from the data
   */
  public WilcoxonSignedRank withMethod(PValueMethod method) {
    return new WilcoxonSignedRank(
        paired,
        alternative,
        nullValue,
        PValueChoice.of(method.mayCount(), method.mayApproximate()));
  }

  /**
   * {@return this test with a simulated p-value, in place of any other method}
   *
   * @param simulation the number of draws, and their seed
   */
  public WilcoxonSignedRank withSimulation(Simulation simulation) {
    return new WilcoxonSignedRank(paired, alternative, nullValue, PValueChoice.of(simulation));
  }

  /**
   * Tests one sample, or differences, taking each double as the shortest decimal that prints it.
   *
   * @param sample the observations or differences
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if a value is not finite
   */
  public ShiftResult test(double[] sample) {
    return test(Observations.shortest(sample));
  }

  /**
   * Tests one sample, or the differences of pairs.
   *
   * @param sample the observations or differences
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public ShiftResult test(List<BigDecimal> sample) {
    return run(GroupedData.empty().add("1", Sample.of(sample)), null);
  }

  /**
   * Tests one group of data that kept their values, as a sample or as the differences of pairs.
   *
   * @param data the groups
   * @param label the group to test
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if there is no such group, or only summaries were kept
   */
  public ShiftResult test(GroupedData data, String label) {
    return run(data.select(label), null);
  }

  /**
   * Tests pairs that kept their values. The conclusion uses their names.
   *
   * @param pairs the pairs
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if this is the one-sample test, or only summaries were kept
   */
  public ShiftResult test(Pairs pairs) {
    Require.that(paired, "the one-sample test needs one sample, but was given pairs");
    return run(GroupedData.empty().add(pairs.toString(), pairs.differences()), pairs.copy());
  }

  /**
   * Tests pairs, taking each double as the shortest decimal that prints it.
   *
   * @param first the first value of each pair
   * @param second the second value of each pair
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if this is the one-sample test, the lengths differ, or a value
   *     is not finite
   */
  public ShiftResult test(double[] first, double[] second) {
    return test(Observations.shortest(first), Observations.shortest(second));
  }

  /**
   * Tests pairs, which are subtracted exactly.
   *
   * @param first the first value of each pair
   * @param second the second value of each pair
   * @return the result
   * @throws DegenerateDataException if there are no values, or {@link PValueMethod#EXACT} is given
   *     over 1,000 signed ranks
   * @throws IllegalArgumentException if this is the one-sample test, the lengths differ, or a value
   *     is beyond the limits of a {@link dev.tailwise.summary.Summary}
   */
  public ShiftResult test(List<BigDecimal> first, List<BigDecimal> second) {
    Require.that(paired, "the one-sample test needs one sample, but was given 2");
    Require.equalLengths(first.size(), second.size());
    Pairs pairs = Pairs.empty("1", "2");
    Iterator<BigDecimal> seconds = second.iterator();
    first.forEach(value -> pairs.add(value, seconds.next()));
    return run(GroupedData.empty().add("1", pairs.differences()), pairs);
  }

  private ShiftResult run(GroupedData data, @Nullable Pairs pairs) {
    String label = data.labels().get(0);
    SortedValues sorted = SortedValues.of(Groups.values(data).values().iterator().next());
    List<String> pairLabels = pairs == null ? List.of() : pairs.labels();
    String noun = paired ? "difference" : "value";
    Degenerate.unless(
        sorted.size() > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "the signed-rank test needs at least 1 " + noun);
    Ranking ranking = new Ranking(List.of(distances(sorted, 1), distances(sorted, -1)));
    long n = ranking.size();

    boolean small = n < ApproximationQuality.LARGE_SAMPLE;
    FoundPValue found =
        method.find(
            new SignArrangements(ranking, alternative),
            small || ranking.hasHeavyTies() ? PValueChoice.MAX_AUTOMATIC_COST : 0,
            () ->
                approximation(n, ranking.scaledSumOfSquares())
                    .pValue(ranking.doubledSum(0), alternative));
    List<Note> notes = new ArrayList<>();
    if (n == 0) {
      notes.add(
          Note.of(
              "Every "
                  + noun
                  + " equals "
                  + Digits.given(nullValue)
                  + ", so there is nothing to rank, and p is 1."));
    } else if (found.isApproximate() && (n < FEW_RANKS || (small && ranking.hasHeavyTies()))) {
      notes.add(
          new ApproximationQuality((double) n, ranking.hasHeavyTies())
              .warning()
              .withAdvice(Advice.EXACT_P_VALUE));
    }
    if (n > 0 && n < sorted.size()) {
      notes.add(
          Note.of(
              "Left out of the test and the estimate: "
                  + Digits.count(sorted.size() - n, noun)
                  + " equal to "
                  + Digits.given(nullValue)
                  + "."));
    }
    SortedValues ranked =
        n == 0 || n == sorted.size()
            ? sorted
            : SortedValues.of(
                sorted.stream().filter(value -> value.compareTo(nullValue) != 0).toList());
    return new ShiftResult(
        new ShiftResult.Tested(data::copy, pairs, nullValue),
        new ShiftResult.Wording(
            "Wilcoxon signed-rank test", "V", side -> claim(pairLabels, side), notes),
        new ShiftResult.Statistic(ranking.doubledSum(0), n * (n + 1) / 2, found),
        alternative,
        estimator(ranked, found.isExact() && ranked.size() <= SignedRankDistribution.MAX_RANKS),
        () -> List.of(new RankGroup(label, sorted, sorted.size() * (sorted.size() + 1L))),
        sorted.size() - n);
  }

  private String claim(List<String> pairLabels, Alternative side) {
    if (!pairLabels.isEmpty() && nullValue.signum() == 0) {
      return Claims.compareRanks(pairLabels.get(0), side, pairLabels.get(1));
    }
    String which =
        pairLabels.isEmpty()
            ? ""
            : " ("
                + Claims.group(pairLabels.get(0))
                + " - "
                + Claims.group(pairLabels.get(1))
                + ")";
    return "the Hodges–Lehmann centre of the "
        + (paired ? "differences" : "values")
        + which
        + " "
        + Claims.against(side, Digits.given(nullValue));
  }

  /** Returns the distances from the null value of the values on one side of it. */
  private List<BigDecimal> distances(List<BigDecimal> sorted, int side) {
    return sorted.stream()
        .map(value -> value.subtract(nullValue))
        .filter(excess -> excess.signum() == side)
        .map(BigDecimal::abs)
        .toList();
  }

  private HodgesLehmann estimator(SortedValues sorted, boolean exact) {
    int n = sorted.size();
    return new HodgesLehmann(
        () -> PairwiseSums.averages(sorted),
        () ->
            exact
                ? new SignedRankDistribution(Ranking.untied(n))
                : approximation(n, Ranking.scaledSumOfSquares(n, Ranking.tieTerm(sorted))),
        () -> sorted.get(0).compareTo(nullValue) == 0 ? 0 : Math.scalb(1.0, -n));
  }

  /** The variance is Σr²/4, and 12·Σr² = 12·Σ(r − r̄)² + 3n(n + 1)². */
  private static NormalApproximation approximation(long n, BigDecimal scaledSumOfSquares) {
    BigDecimal squares =
        scaledSumOfSquares.add(Decimals.times(BigDecimal.valueOf(n + 1).pow(2), 3 * n));
    return new NormalApproximation(n * (n + 1) / 2, Decimals.divide(squares, 48).doubleValue());
  }
}

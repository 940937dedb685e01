package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.internal.ExactDistribution;
import dev.tailwise.inference.rank.internal.NormalApproximation;
import dev.tailwise.inference.rank.internal.NullDistribution;
import dev.tailwise.inference.rank.internal.RankSumDistribution;
import dev.tailwise.inference.rank.internal.TwoGroupArrangements;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Mann and Whitney's (1947) test of whether one of two independent samples tends to have the larger
 * values. U counts the pairs in which the first sample's value is the larger, and half of the tied
 * pairs; R calls it W.
 *
 * <p>Ties are judged on exact decimals, and a double counts as the shortest decimal that prints it.
 * If all values are tied, p is 1. Every {@code test} method takes time n log n unless the p-value
 * is exact. Immutable.
 */
public final class MannWhitney {

  private final Alternative alternative;
  private final BigDecimal nullValue;
  private final PValueChoice method;

  private MannWhitney(Alternative alternative, BigDecimal nullValue, PValueChoice method) {
    this.alternative = Objects.requireNonNull(alternative);
    this.nullValue = Decimals.bounded(nullValue);
    this.method = method;
  }

  /** {@return the two-sided test of no shift, with {@link PValueMethod#AUTOMATIC}} */
  public static MannWhitney twoSample() {
    return new MannWhitney(Alternative.TWO_SIDED, BigDecimal.ZERO, PValueChoice.AUTOMATIC);
  }

  /**
   * {@return this test against another alternative}
   *
   * @param alternative how the shift of the first sample from the second compares with the null
   *     value
   */
  public MannWhitney withAlternative(Alternative alternative) {
    return new MannWhitney(alternative, nullValue, method);
  }

  /**
   * {@return this test of another shift of the first sample from the second}
   *
   * @param shift what is subtracted from the first sample before ranking
   * @throws IllegalArgumentException if it is not finite
   */
  public MannWhitney withNullValue(double shift) {
    return withNullValue(Decimals.shortest(shift, "the null value"));
  }

  /**
   * {@return this test of another shift of the first sample from the second}
   *
   * @param shift what is subtracted from the first sample before ranking
   * @throws IllegalArgumentException if it is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public MannWhitney withNullValue(BigDecimal shift) {
    return new MannWhitney(alternative, shift, method);
  }

  /**
   * {@return this test with another way to find the p-value} The automatic choice is exact if both
   * samples have fewer than 50 values, one is small, or ties are heavy. The approximation is the
   * normal one, with a correction for continuity.
   *
   * @param method exact, asymptotic, or chosen from the data
   */
  public MannWhitney withMethod(PValueMethod method) {
    return new MannWhitney(alternative, nullValue, PValueChoice.of(method));
  }

  /**
   * {@return this test with a simulated p-value, in place of any other method}
   *
   * @param simulation the number of draws, and their seed
   */
  public MannWhitney withSimulation(Simulation simulation) {
    return new MannWhitney(alternative, nullValue, PValueChoice.of(simulation));
  }

  /**
   * Tests two samples, taking each double as the shortest decimal that prints it.
   *
   * @param first the first sample
   * @param second the second sample
   * @return the result
   * @throws DegenerateDataException if a sample is empty, or {@link PValueMethod#EXACT} would take
   *     too long
   * @throws IllegalArgumentException if a value is not finite
   */
  public ShiftResult test(double[] first, double[] second) {
    return test(Observations.shortest(first), Observations.shortest(second));
  }

  /**
   * Tests two samples, which are labelled 1 and 2.
   *
   * @param first the first sample
   * @param second the second sample
   * @return the result
   * @throws DegenerateDataException if a sample is empty, or {@link PValueMethod#EXACT} would take
   *     too long
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public ShiftResult test(List<BigDecimal> first, List<BigDecimal> second) {
    return run(Groups.ofValues(Groups.numbered(List.of(first, second))));
  }

  /**
   * Tests two groups of data that kept their values. The shift is of the first that is named from
   * the second.
   *
   * @param data the groups
   * @param first the label of the first sample
   * @param second the label of the second
   * @return the result
   * @throws DegenerateDataException if a sample is empty, or {@link PValueMethod#EXACT} would take
   *     too long
   * @throws IllegalArgumentException if a label is unknown, the labels are the same, or only
   *     summaries were kept
   */
  public ShiftResult test(GroupedData data, String first, String second) {
    return run(data.select(first, second));
  }

  /**
   * Tests two of the samples. The shift is of the first that is named from the second.
   *
   * @param samples the observations, by label
   * @param first the label of the first sample
   * @param second the label of the second
   * @return the result
   * @throws DegenerateDataException if a sample is empty, or {@link PValueMethod#EXACT} would take
   *     too long
   * @throws IllegalArgumentException if a label is unknown, the labels are the same, or a value is
   *     beyond the limits of a {@link dev.tailwise.summary.Summary}
   */
  public ShiftResult test(Map<String, List<BigDecimal>> samples, String first, String second) {
    return run(Groups.ofValues(Groups.select(samples, first, second)));
  }

  /**
   * Tests two labelled samples, in the map's order.
   *
   * @deprecated The direction of the test depends on the map's order, which for {@code Map.of}
   *     changes from run to run. Use {@link #test(Map, String, String)}.
   */
  @Deprecated(since = "1.1")
  public ShiftResult test(Map<String, List<BigDecimal>> samples) {
    Require.that(
        samples.size() == 2,
        "the Mann–Whitney test needs 2 samples, but was given " + samples.size());
    return run(Groups.ofValues(samples));
  }

  private ShiftResult run(GroupedData data) {
    Map<String, List<BigDecimal>> samples = Groups.values(data);
    samples.forEach((label, values) -> Groups.requireCount(label, values.size(), 1));
    List<String> labels = List.copyOf(samples.keySet());
    List<BigDecimal[]> sorted = samples.values().stream().map(Observations::sorted).toList();
    BigDecimal[] x = sorted.get(0);
    BigDecimal[] y = sorted.get(1);
    BigDecimal[] shifted =
        nullValue.signum() == 0
            ? x
            : Arrays.stream(x).map(v -> v.subtract(nullValue)).toArray(BigDecimal[]::new);
    Ranking ranking = new Ranking(List.of(shifted, y));
    List<Note> notes = new ArrayList<>(ranking.allTied().stream().toList());
    TwoGroupArrangements arrangements =
        new TwoGroupArrangements(
            ranking.doubledRanks(), x.length, ranking.doubledSum(0), alternative);
    NullDistribution normal = approximation(x.length, y.length, ranking.scaledSumOfSquares());
    ApproximationQuality quality = ApproximationQuality.of(ranking, Math.min(x.length, y.length));
    FoundPValue found =
        method.find(
            arrangements,
            Math.max(x.length, y.length) < ApproximationQuality.LARGE_SAMPLE
                    || quality.favoursExact()
                ? PValueChoice.MAX_AUTOMATIC_COST
                : 0,
            () -> normal.pValue(arrangements.doubledStatistic(), alternative));
    if (found.isApproximate() && quality.isRough() && notes.isEmpty()) {
      notes.add(quality.warning().withAdvice(PValueChoice.cure(arrangements)));
    }
    NullDistribution distribution = found.isExact() ? arrangements.distribution() : normal;
    return new ShiftResult(
        new ShiftResult.Tested(data::copy, null, nullValue),
        new ShiftResult.Wording("Mann–Whitney test", "U", side -> claim(labels, side), notes),
        new ShiftResult.Statistic(
            arrangements.doubledStatistic(), (long) x.length * y.length, found),
        alternative,
        estimator(x, y, distribution, ranking.largestTie() == 1),
        List.of(
            new RankGroup(labels.get(0), x, ranking.doubledSum(0)),
            new RankGroup(labels.get(1), y, ranking.doubledSum(1))),
        0);
  }

  private static HodgesLehmann estimator(
      BigDecimal[] x, BigDecimal[] y, NullDistribution tested, boolean untied) {
    int n = x.length + y.length;
    double arrangements = 1;
    for (int i = 1; i <= Math.min(x.length, y.length); i++) {
      arrangements = arrangements * (n + 1 - i) / i;
    }
    return new HodgesLehmann(
        () -> PairwiseSums.differences(x, y),
        () -> untied ? tested : untied(x, y, tested instanceof ExactDistribution),
        1 / arrangements);
  }

  /** Returns the distribution at a shift that makes no ties between the samples. */
  private static NullDistribution untied(BigDecimal[] x, BigDecimal[] y, boolean exact) {
    int n = x.length + y.length;
    if (exact) {
      RankSumDistribution exactDistribution = new RankSumDistribution(Ranking.untied(n), x.length);
      if (exactDistribution.cost() <= PValueChoice.MAX_AUTOMATIC_COST) {
        return exactDistribution;
      }
    }
    return approximation(
        x.length,
        y.length,
        Ranking.scaledSumOfSquares(n, Ranking.tieTerm(x).add(Ranking.tieTerm(y))));
  }

  private static NormalApproximation approximation(
      long first, long second, BigDecimal scaledSumOfSquares) {
    long n = first + second;
    BigDecimal variance =
        Decimals.divide(Decimals.times(scaledSumOfSquares, first * second), n * (n - 1));
    return new NormalApproximation(first * second, Decimals.divide(variance, 12).doubleValue());
  }

  private String claim(List<String> labels, Alternative side) {
    return nullValue.signum() == 0
        ? Claims.compareRanks(labels.get(0), side, labels.get(1))
        : "the shift ("
            + Claims.group(labels.get(0))
            + " - "
            + Claims.group(labels.get(1))
            + ") "
            + Claims.against(side, Digits.given(nullValue));
  }
}

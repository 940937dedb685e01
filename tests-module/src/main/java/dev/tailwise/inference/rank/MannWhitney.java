package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.internal.ExactDistribution;
import dev.tailwise.inference.rank.internal.NormalApproximation;
import dev.tailwise.inference.rank.internal.NullDistribution;
import dev.tailwise.inference.rank.internal.RankSumDistribution;
import dev.tailwise.inference.rank.internal.TwoGroupArrangements;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Keys;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.SortedValues;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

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
    return new MannWhitney(
        alternative, nullValue, PValueChoice.of(method.mayCount(), method.mayApproximate()));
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
    List<List<BigDecimal>> samples = List.of(Keys.shortest(first), Keys.shortest(second));
    return run(List.of("1", "2"), samples, () -> Groups.ofValues(Groups.numbered(samples)));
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
    return run(List.copyOf(samples.keySet()), List.copyOf(samples.values()), data::copy);
  }

  private ShiftResult run(
      List<String> labels, List<List<BigDecimal>> samples, Supplier<GroupedData> data) {
    List<BigDecimal> x = samples.get(0);
    List<BigDecimal> y = samples.get(1);
    Groups.requireCount(labels.get(0), x.size(), 1);
    Groups.requireCount(labels.get(1), y.size(), 1);
    boolean shifted = nullValue.signum() != 0;
    Ranking ranking =
        new Ranking(
            shifted ? List.of(x.stream().map(v -> v.subtract(nullValue)).toList(), y) : samples);
    Lazy<List<SortedValues>> sorted =
        new Lazy<>(
            () -> List.of(shifted ? SortedValues.of(x) : ranking.sorted(0), ranking.sorted(1)));
    List<Note> notes = new ArrayList<>();
    ranking.allTied().ifPresent(notes::add);
    TwoGroupArrangements arrangements =
        new TwoGroupArrangements(
            ranking.doubledRanks(), x.size(), ranking.doubledSum(0), alternative);
    NullDistribution normal = approximation(x.size(), y.size(), ranking.scaledSumOfSquares());
    ApproximationQuality quality = ApproximationQuality.of(ranking, Math.min(x.size(), y.size()));
    FoundPValue found =
        method.find(
            arrangements,
            Math.max(x.size(), y.size()) < ApproximationQuality.LARGE_SAMPLE
                    || quality.favoursExact()
                ? PValueChoice.MAX_AUTOMATIC_COST
                : 0,
            () -> normal.pValue(arrangements.doubledStatistic(), alternative));
    if (found.isApproximate() && quality.isRough() && notes.isEmpty()) {
      notes.add(quality.warning().withAdvice(PValueChoice.cure(arrangements)));
    }
    NullDistribution distribution = found.isExact() ? arrangements.distribution() : normal;
    return new ShiftResult(
        new ShiftResult.Tested(data, null, nullValue),
        new ShiftResult.Wording("Mann–Whitney test", "U", side -> claim(labels, side), notes),
        new ShiftResult.Statistic(
            arrangements.doubledStatistic(), (long) x.size() * y.size(), found),
        alternative,
        estimator(sorted, distribution, ranking.largestTie() == 1),
        () ->
            List.of(
                new RankGroup(labels.get(0), sorted.get().get(0), ranking.doubledSum(0)),
                new RankGroup(labels.get(1), sorted.get().get(1), ranking.doubledSum(1))),
        0);
  }

  private static HodgesLehmann estimator(
      Supplier<List<SortedValues>> sorted, NullDistribution tested, boolean untied) {
    return new HodgesLehmann(
        () -> PairwiseSums.differences(sorted.get().get(0), sorted.get().get(1)),
        () ->
            untied
                ? tested
                : untied(
                    sorted.get().get(0), sorted.get().get(1), tested instanceof ExactDistribution),
        () -> 1 / arrangements(sorted.get().get(0).size(), sorted.get().get(1).size()));
  }

  private static double arrangements(int first, int second) {
    double count = 1;
    for (int i = 1; i <= Math.min(first, second) && Double.isFinite(count); i++) {
      count = count * (first + second + 1 - i) / i;
    }
    return count;
  }

  /** Returns the distribution at a shift that makes no ties between the samples. */
  private static NullDistribution untied(SortedValues x, SortedValues y, boolean exact) {
    int n = x.size() + y.size();
    if (exact) {
      RankSumDistribution exactDistribution = new RankSumDistribution(Ranking.untied(n), x.size());
      if (exactDistribution.cost() <= PValueChoice.MAX_AUTOMATIC_COST) {
        return exactDistribution;
      }
    }
    return approximation(
        x.size(),
        y.size(),
        Ranking.scaledSumOfSquares(n, Ranking.tieTerm(x).add(Ranking.tieTerm(y))));
  }

  private static NormalApproximation approximation(
      long first, long second, BigDecimal scaledSumOfSquares) {
    long n = first + second;
    double variance =
        Decimals.ratio(
            Decimals.times(scaledSumOfSquares, first * second),
            Decimals.times(BigDecimal.valueOf(n * (n - 1)), 12));
    return new NormalApproximation(first * second, variance);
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

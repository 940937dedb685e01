package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Digits;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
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
 * Every {@code test} method takes time n log n unless the p-value is exact, and throws {@link
 * IllegalArgumentException} for an empty sample or values that are all equal. Immutable.
 */
public final class MannWhitney {
  private final Alternative alternative;
  private final BigDecimal nullValue;
  private final PValueMethod method;

  private MannWhitney(Alternative alternative, BigDecimal nullValue, PValueMethod method) {
    this.alternative = Objects.requireNonNull(alternative);
    this.nullValue = Decimals.bounded(nullValue);
    this.method = Objects.requireNonNull(method);
  }

  /** {@return the two-sided test of no shift, which is exact for small samples} */
  public static MannWhitney twoSample() {
    return new MannWhitney(Alternative.TWO_SIDED, BigDecimal.ZERO, PValueMethod.AUTOMATIC);
  }

  /** {@return this test against another alternative} */
  public MannWhitney withAlternative(Alternative alternative) {
    return new MannWhitney(alternative, nullValue, method);
  }

  /** {@return this test of another shift of the first sample from the second} */
  public MannWhitney withNullValue(double shift) {
    return withNullValue(Observations.shortest(shift, "the null value"));
  }

  /** {@return this test of another shift of the first sample from the second} */
  public MannWhitney withNullValue(BigDecimal shift) {
    return new MannWhitney(alternative, shift, method);
  }

  /** {@return this test with another way to find the p-value} */
  public MannWhitney withMethod(PValueMethod method) {
    return new MannWhitney(alternative, nullValue, method);
  }

  /** Tests two samples, taking each double as the shortest decimal that prints it. */
  public ShiftResult test(double[] first, double[] second) {
    return test(Observations.shortest(first), Observations.shortest(second));
  }

  /** Tests two samples, which are labelled 1 and 2. */
  public ShiftResult test(List<BigDecimal> first, List<BigDecimal> second) {
    return test(Groups.numbered(List.of(first, second)));
  }

  /** Tests two labelled samples, in the map's order. */
  public ShiftResult test(Map<String, List<BigDecimal>> samples) {
    Require.that(
        samples.size() == 2,
        "the Mann–Whitney test needs 2 samples, but was given " + samples.size());
    samples.forEach((label, values) -> Groups.requireCount(label, values.size(), 1));
    List<String> labels = List.copyOf(samples.keySet());
    List<BigDecimal[]> sorted = samples.values().stream().map(Observations::sorted).toList();
    BigDecimal[] x = sorted.get(0);
    BigDecimal[] y = sorted.get(1);
    long pairs = (long) x.length * y.length;
    boolean exact = method.isExactFor(Math.max(x.length, y.length));
    Require.that(
        !exact || pairs <= ExactDistribution.MAX_PAIRS,
        "an exact p-value needs sample sizes whose product is at most "
            + ExactDistribution.MAX_PAIRS
            + ", but they are "
            + x.length
            + " and "
            + y.length);
    BigDecimal[] shifted =
        nullValue.signum() == 0
            ? x
            : Arrays.stream(x).map(v -> v.subtract(nullValue)).toArray(BigDecimal[]::new);
    Ranking ranking = new Ranking(List.of(shifted, y));
    BigDecimal spread = ranking.requireSpread();
    NullDistribution distribution =
        exact
            ? ExactDistribution.ofRankSums(ranking.doubledRanks(), x.length)
            : approximation(x.length, y.length, spread);
    return new ShiftResult(
        new ShiftResult.Wording("Mann–Whitney test", "U", finding()),
        new ShiftResult.Statistic(
            ranking.doubledSum(0) - x.length * (x.length + 1L), pairs, distribution),
        alternative,
        estimator(x, y, exact),
        List.of(
            new RankGroup(labels.get(0), x, ranking.doubledSum(0)),
            new RankGroup(labels.get(1), y, ranking.doubledSum(1))),
        0);
  }

  private static HodgesLehmann estimator(BigDecimal[] x, BigDecimal[] y, boolean exact) {
    int n = x.length + y.length;
    double arrangements = 1;
    for (int i = 1; i <= Math.min(x.length, y.length); i++) {
      arrangements = arrangements * (n + 1 - i) / i;
    }
    return new HodgesLehmann(
        () -> PairwiseSums.differences(x, y),
        () ->
            exact
                ? ExactDistribution.ofRankSums(Ranking.untied(n), x.length)
                : approximation(
                    x.length,
                    y.length,
                    Ranking.spread(n, Ranking.tieTerm(x).add(Ranking.tieTerm(y)))),
        1 / arrangements);
  }

  private static NormalApproximation approximation(long first, long second, BigDecimal spread) {
    long n = first + second;
    BigDecimal variance = Decimals.divide(Decimals.times(spread, first * second), n * (n - 1));
    return new NormalApproximation(first * second, Decimals.divide(variance, 12).doubleValue());
  }

  private String finding() {
    if (nullValue.signum() != 0) {
      return "the shift between the groups " + Claims.against(alternative, Digits.given(nullValue));
    }
    return switch (alternative) {
      case TWO_SIDED -> "one group tends to have larger values";
      case LESS -> "the first group tends to have smaller values";
      case GREATER -> "the first group tends to have larger values";
    };
  }
}

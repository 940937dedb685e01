package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Digits;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Wilcoxon's (1945) test of the centre of a symmetric distribution. The distances from the null
 * value are ranked, those that are 0 are left out, and V sums the ranks of the values above it.
 *
 * <p>Ties are judged on exact decimals, and a double counts as the shortest decimal that prints it,
 * so 0.3 − 0.1 ties with 0.5 − 0.3. Every {@code test} method takes time n log n unless the p-value
 * is exact, and throws {@link IllegalArgumentException} if no value differs from the null value.
 * Immutable.
 */
public final class WilcoxonSignedRank {
  private final boolean paired;
  private final Alternative alternative;
  private final BigDecimal nullValue;
  private final PValueMethod method;

  private WilcoxonSignedRank(
      boolean paired, Alternative alternative, BigDecimal nullValue, PValueMethod method) {
    this.paired = paired;
    this.alternative = Objects.requireNonNull(alternative);
    this.nullValue = Decimals.bounded(nullValue);
    this.method = Objects.requireNonNull(method);
  }

  /** {@return the two-sided test of whether one sample is centred on 0, exact if it is small} */
  public static WilcoxonSignedRank oneSample() {
    return new WilcoxonSignedRank(
        false, Alternative.TWO_SIDED, BigDecimal.ZERO, PValueMethod.AUTOMATIC);
  }

  /** {@return the same test of the differences of pairs, the first less the second} */
  public static WilcoxonSignedRank paired() {
    return new WilcoxonSignedRank(
        true, Alternative.TWO_SIDED, BigDecimal.ZERO, PValueMethod.AUTOMATIC);
  }

  /** {@return this test against another alternative} */
  public WilcoxonSignedRank withAlternative(Alternative alternative) {
    return new WilcoxonSignedRank(paired, alternative, nullValue, method);
  }

  /** {@return this test of another centre} */
  public WilcoxonSignedRank withNullValue(double centre) {
    return withNullValue(Observations.shortest(centre, "the null value"));
  }

  /** {@return this test of another centre} */
  public WilcoxonSignedRank withNullValue(BigDecimal centre) {
    return new WilcoxonSignedRank(paired, alternative, centre, method);
  }

  /** {@return this test with another way to find the p-value} */
  public WilcoxonSignedRank withMethod(PValueMethod method) {
    return new WilcoxonSignedRank(paired, alternative, nullValue, method);
  }

  /**
   * Tests one sample, or differences, taking each double as the shortest decimal that prints it.
   */
  public ShiftResult test(double[] sample) {
    return test(Observations.shortest(sample));
  }

  /** Tests one sample, or the differences of pairs. */
  public ShiftResult test(List<BigDecimal> sample) {
    return testSorted(Observations.sorted(sample));
  }

  /** Tests pairs, taking each double as the shortest decimal that prints it. */
  public ShiftResult test(double[] first, double[] second) {
    return test(Observations.shortest(first), Observations.shortest(second));
  }

  /** Tests pairs, which are subtracted exactly. */
  public ShiftResult test(List<BigDecimal> first, List<BigDecimal> second) {
    Require.that(paired, "the one-sample test needs one sample, but was given 2");
    BigDecimal[] differences = Observations.differences(first, second);
    Arrays.sort(differences);
    return testSorted(differences);
  }

  private ShiftResult testSorted(BigDecimal[] sorted) {
    String noun = paired ? "difference" : "value";
    Require.that(sorted.length > 0, "the signed-rank test needs at least 1 " + noun);
    Ranking ranking = new Ranking(List.of(distances(sorted, 1), distances(sorted, -1)));
    long n = ranking.size();
    Require.that(
        n > 0,
        "every " + noun + " equals " + Digits.given(nullValue) + ", so there is nothing to rank");
    boolean exact = method.isExactFor(n);
    Require.that(
        !exact || n <= ExactDistribution.MAX_SIGNED_RANKS,
        "an exact p-value needs at most "
            + ExactDistribution.MAX_SIGNED_RANKS
            + " signed ranks, but there are "
            + n);
    NullDistribution distribution =
        exact
            ? ExactDistribution.ofSignedRanks(ranking.doubledRanks())
            : approximation(n, ranking.spread());
    String finding =
        "the centre of the " + noun + "s " + Claims.against(alternative, Digits.given(nullValue));
    return new ShiftResult(
        new ShiftResult.Wording("Wilcoxon signed-rank test", "V", finding),
        new ShiftResult.Statistic(ranking.doubledSum(0), n * (n + 1) / 2, distribution),
        alternative,
        estimator(sorted),
        List.of(new RankGroup("1", sorted, sorted.length * (sorted.length + 1L))),
        sorted.length - n);
  }

  /** Returns the distances from the null value of the values on one side of it. */
  private BigDecimal[] distances(BigDecimal[] sorted, int side) {
    return Arrays.stream(sorted)
        .map(value -> value.subtract(nullValue))
        .filter(excess -> excess.signum() == side)
        .map(BigDecimal::abs)
        .toArray(BigDecimal[]::new);
  }

  /** The estimate must not depend on the null value, so it keeps the values that equal it. */
  private HodgesLehmann estimator(BigDecimal[] sorted) {
    int n = sorted.length;
    boolean exact = method.isExactFor(n) && n <= ExactDistribution.MAX_SIGNED_RANKS;
    return new HodgesLehmann(
        () -> PairwiseSums.averages(sorted),
        () ->
            exact
                ? ExactDistribution.ofSignedRanks(Ranking.untied(n))
                : approximation(n, Ranking.spread(n, Ranking.tieTerm(sorted))),
        Math.scalb(1.0, -n));
  }

  /** The variance is Σr²/4, and 12·Σr² is the spread plus 3n(n + 1)². */
  private static NormalApproximation approximation(long n, BigDecimal spread) {
    BigDecimal squares = spread.add(Decimals.times(BigDecimal.valueOf(n + 1).pow(2), 3 * n));
    return new NormalApproximation(n * (n + 1) / 2, Decimals.divide(squares, 48).doubleValue());
  }
}

package dev.tailwise.inference.counts;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Closeness.assertResult;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.NullRate;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Expected values are from R 4.2 unless a test says otherwise. */
class CountsTest {
  private static final long[][] TABLE = {{12, 7}, {5, 9}};
  private static final long[][] VOTES = {{794, 150}, {86, 570}};

  @Test
  void mendelsPeasFitTheirRatios() {
    GoodnessOfFitResult result =
        GoodnessOfFit.pearson().withExpected(9, 3, 3, 1).test(315, 108, 101, 32);
    assertResult(result, 0.470023980815348, 0.925425895103616);
    assertThat(result.cells().get(0).expected()).isEqualTo(312.75);
  }

  @Test
  void namedExpectationsMatchInAnyOrderAndAddWhatWasNeverSeen() {
    Counts seen = Counts.empty().add("b", 6).add("a", 2);
    GoodnessOfFitResult result =
        GoodnessOfFit.pearson()
            .withExpected(
                Map.of("a", BigDecimal.ONE, "b", BigDecimal.valueOf(2), "c", BigDecimal.ONE))
            .test(seen);
    assertThat(result.statistic()).isEqualTo(0 + 4.0 / 4 + 4.0 / 2);
    assertThat(result.warnings()).singleElement().asString().contains("below 5");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> GoodnessOfFit.pearson().withExpected(Map.of("a", BigDecimal.ONE)).test(seen))
        .withMessageContaining("\"b\"");
  }

  @Test
  void probabilitiesThatDoNotSumToOneAreWarnedOf() {
    assertThat(GoodnessOfFit.pearson().withExpected(0.5, 0.4).test(10, 20).warnings())
        .singleElement()
        .asString()
        .contains("sum to 0.900");
  }

  @Test
  void hugeCountsThatNearlyFitKeepTheirDigits() {
    long half = 1_000_000_000_000_000_000L;
    // χ² = 2·3²/half, and G differs from that by a part in 1e35.
    assertClose(GoodnessOfFit.pearson().test(half + 3, half - 3).statistic(), 1.8e-17, 1e-15);
    assertClose(
        GoodnessOfFit.likelihoodRatio().test(half + 3, half - 3).statistic(), 1.8e-17, 1e-15);
  }

  @Property(seed = "1", tries = 150)
  void theExactTestSumsEveryOutcomeThatIsNoLikelier(@ForAll long seed) {
    Random random = new Random(seed);
    long[] observed = random.longs(3, 1, 9).toArray();
    long[] weights = random.longs(3, 1, 4).toArray();
    long n = LongStream.of(observed).sum();
    BigInteger sum = BigInteger.ZERO;
    for (long a = 0; a <= n; a++) {
      for (long b = 0; a + b <= n; b++) {
        BigInteger ways = ways(new long[] {a, b, n - a - b}, weights);
        sum = ways.compareTo(ways(observed, weights)) <= 0 ? sum.add(ways) : sum;
      }
    }
    double p =
        GoodnessOfFit.exact()
            .withExpected(LongStream.of(weights).asDoubleStream().toArray())
            .test(observed)
            .pValue()
            .value();
    assertClose(p, sum.doubleValue() / Math.pow(LongStream.of(weights).sum(), n), 1e-13);
  }

  @Test
  void anExactTailKeepsItsLogarithm() {
    assertClose(GoodnessOfFit.exact().test(5862, 0).pValue().log10(), -5861 * Math.log10(2), 1e-14);
  }

  @Test
  void aPoissonFitPoolsItsTailAndLosesADegreeOfFreedom() {
    Map<BigDecimal, Long> kicks = new HashMap<>();
    LongStream.of(109, 65, 22, 3, 1)
        .forEach(years -> kicks.put(BigDecimal.valueOf(kicks.size()), years));
    GoodnessOfFitResult result = GoodnessOfFit.pearson().test(kicks, FittedFamily.poisson());
    assertResult(result, 0.06278383104696748, 0.8021488833416088);
    assertThat(result.degreesOfFreedom()).containsExactly(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GoodnessOfFit.pearson().test(kicks, FittedFamily.binomial(3)))
        .withMessageContaining("0 to 3");
  }

  @Test
  void aFourfoldTableHasEveryForm() {
    IndependenceResult pearson = Independence.pearson().test(TABLE);
    assertResult(pearson, 2.4305755196815575, 0.1189892055321448);
    assertResult(Independence.yates().test(TABLE), 1.4559963788146839, 0.2275682145758099);
    assertClose(Independence.likelihoodRatio().test(TABLE).statistic(), 2.460043007730719, 1e-13);
    assertClose(pearson.cells().get(0).adjustedResidual(), 1.559030313907192, 1e-14);
    assertClose(pearson.oddsRatio().orElseThrow(), 108.0 / 35, 1e-15);
    assertInterval(
        pearson.oddsRatioInterval(0.95).orElseThrow(), 0.733529647137761, 12.98056962007564);
  }

  @Test
  void fishersTestHasSidesAndAnExactInterval() {
    IndependenceResult result = Independence.exact().test(TABLE);
    assertClose(result.pValue().value(), 0.1663200657735648, 1e-13);
    assertClose(
        Independence.exact().withAlternative(Alternative.GREATER).test(TABLE).pValue().value(),
        0.1136738082571615,
        1e-13);
    // From SciPy, whose root is closer than R's.
    assertInterval(
        result.oddsRatioInterval(0.95).orElseThrow(), 0.5992659658363633, 16.64737227387337);
  }

  @Test
  void anEmptyColumnIsLeftOutAndASingleRowRefused() {
    IndependenceResult result = Independence.pearson().test(new long[][] {{12, 0, 7}, {5, 0, 9}});
    assertResult(result, 2.4305755196815575, 0.1189892055321448);
    assertThat(result.warnings()).singleElement().asString().contains("column \"2\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Independence.pearson().test(new long[][] {{1, 2}}))
        .withMessageContaining("2 rows");
  }

  @Test
  void mcNemarsTestHasEveryForm() {
    assertResult(McNemar.pearson().test(VOTES), 17.35593220338983, 3.099293441045218e-5);
    assertResult(McNemar.yates().test(VOTES), 16.81779661016949, 4.114562281345944e-5);
    assertClose(McNemar.exact().test(VOTES).pValue().value(), 3.71593613957143e-5, 1e-12);
    assertResult(
        McNemar.pearson().test(new long[][] {{20, 10, 5}, {3, 30, 15}, {0, 5, 40}}),
        13.76923076923077,
        0.003236706503235448);
  }

  @Test
  void mcNemarsTestMatchesCategoriesByLabel() {
    CrossCounts table =
        CrossCounts.empty()
            .add("yes", "no", 150)
            .add("yes", "yes", 794)
            .add("no", "no", 570)
            .add("no", "yes", 86);
    assertResult(McNemar.pearson().test(table), 17.35593220338983, 3.099293441045218e-5);
  }

  @Test
  void oneProportionIsTestedExactly() {
    BinomialResult result = BinomialTest.oneSample().withNullValue(0.75).test(682, 925);
    assertResult(result, 682, 0.3824915595748519);
    assertInterval(result.interval(0.95), 0.707668264079039, 0.7654065582415253);
    assertClose(result.cohenH(), -0.02909538202733408, 1e-12);
  }

  @Test
  void testsRejectAtTheirStatedRates() {
    NullRate.assertRejectsAt(
        0.05,
        2000,
        1,
        random -> GoodnessOfFit.pearson().test(table(random, 1, 5, 200).columnTotals()).pValue());
    NullRate.assertRejectsAt(
        0.05,
        2000,
        2,
        random ->
            GoodnessOfFit.likelihoodRatio().test(table(random, 1, 5, 200).columnTotals()).pValue());
    NullRate.assertRejectsAt(
        0.05, 2000, 3, random -> Independence.pearson().test(table(random, 3, 4, 300)).pValue());
    NullRate.assertRejectsAt(
        0.05, 2000, 4, random -> McNemar.pearson().test(table(random, 3, 3, 300)).pValue());
    NullRate.assertRejectsAtMost(
        0.05, 2000, 5, random -> Independence.exact().test(table(random, 2, 2, 40)).pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        1000,
        6,
        random -> GoodnessOfFit.exact().test(table(random, 1, 3, 40).columnTotals()).pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        7,
        random ->
            BinomialTest.oneSample().test(table(random, 2, 1, 40).count("0", "0"), 40).pValue());
  }

  @Test
  void fittedFamiliesRejectAtTheirStatedRates() {
    NullRate.assertRejectsAt(
        0.05,
        1000,
        8,
        random ->
            GoodnessOfFit.pearson()
                .test(
                    Arrays.stream(NullRate.normal(random, 300, 50, 3)).map(Math::rint).toArray(),
                    FittedFamily.normal())
                .pValue());
    NullRate.assertRejectsAt(
        0.05,
        1000,
        9,
        random ->
            GoodnessOfFit.pearson()
                .test(
                    random.ints(300, 0, 4096).mapToDouble(Integer::bitCount).toArray(),
                    FittedFamily.binomial(12))
                .pValue());
  }

  private static CrossCounts table(Random random, int rows, int columns, int count) {
    CrossCounts table = CrossCounts.empty();
    for (int i = 0; i < count; i++) {
      table.add(Integer.toString(random.nextInt(rows)), Integer.toString(random.nextInt(columns)));
    }
    return table;
  }

  /** The multinomial coefficient times the product of the weights' powers. */
  private static BigInteger ways(long[] counts, long[] weights) {
    BigInteger ways = BigInteger.ONE;
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      for (long k = 1; k <= counts[i]; k++) {
        ways =
            ways.multiply(BigInteger.valueOf(++total * weights[i])).divide(BigInteger.valueOf(k));
      }
    }
    return ways;
  }

  private static void assertInterval(Interval interval, double lower, double upper) {
    assertClose(interval.lower(), lower, 1e-11);
    assertClose(interval.upper(), upper, 1e-11);
  }
}

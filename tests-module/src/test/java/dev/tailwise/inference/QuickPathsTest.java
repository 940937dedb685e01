package dev.tailwise.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.internal.Enclosure;
import dev.tailwise.internal.IndexSort;
import dev.tailwise.internal.Keys;
import dev.tailwise.internal.QuickMoments;
import dev.tailwise.internal.SortedValues;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A test of arrays first tries quick arithmetic. It must give the very doubles that exact
 * arithmetic gives, on hard data too, and refuse what that refuses.
 */
class QuickPathsTest {
  private static final int TRIALS = 150;

  /** The simulated data. */
  enum Data {
    PLAIN(random -> random.nextGaussian(100, 15)),
    CENTRED(Random::nextGaussian),
    OFFSET(random -> 1e13 + random.nextGaussian()),
    NEGATIVE_OFFSET(random -> -0x1p32 + random.nextGaussian()),
    HUGE(random -> 1e170 * random.nextGaussian()),
    TINY(random -> 1e-170 * random.nextGaussian()),
    LARGE(random -> 1e40 * random.nextGaussian()),
    SMALL(random -> 1e-40 * random.nextGaussian()),
    NEAR_TIES(random -> 0.1 + random.nextInt(-2, 3) * Math.ulp(0.1)),
    TIES(random -> random.nextInt(3) * (random.nextBoolean() ? 1.0 : -1.0)),
    MOSTLY_ZERO(random -> random.nextInt(30) == 0 ? random.nextDouble() : 0),
    OUTLIERS(random -> Math.pow(random.nextDouble(), -6)),
    SUBNORMAL(random -> random.nextInt(-99, 99) * Double.MIN_VALUE),
    ALL_SCALES(random -> Math.scalb(random.nextGaussian(), random.nextInt(-800, 60)));

    private final ToDoubleFunction<Random> value;

    Data(ToDoubleFunction<Random> value) {
      this.value = value;
    }

    double[] draw(Random random, int size) {
      return DoubleStream.generate(() -> value.applyAsDouble(random)).limit(size).toArray();
    }

    double[] draw(Random random) {
      return draw(random, random.nextInt(12) == 0 ? random.nextInt(1200) : random.nextInt(70));
    }
  }

  @ParameterizedTest
  @EnumSource
  void testsOfMeans(Data data) {
    Random random = new Random(data.ordinal());
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] x = data.draw(random);
      double[] y = trial % 10 == 0 ? nudged(x, random) : data.draw(random);
      double[] z = trial % 3 == 0 ? nudged(x, random) : data.draw(random, x.length);
      double mu = trial % 2 == 0 || x.length == 0 ? 0 : x[0];
      for (TTest test : List.of(TTest.welch(), TTest.pooled().withNullValue(mu / 1024))) {
        assertSame(() -> test.test(x, y), () -> test.test(Summary.of(x), Summary.of(y)));
      }
      TTest single = TTest.oneSample().withNullValue(mu);
      assertSame(() -> single.test(x), () -> single.test(Summary.of(x)));
      assertSame(() -> TTest.paired().test(x, z), () -> TTest.paired().test(differences(x, z)));
      assertSame(
          () -> OneWayAnova.test(x, y, z),
          () -> OneWayAnova.test(Summary.of(x), Summary.of(y), Summary.of(z)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void momentsLieWithinTheirBounds(Data data) {
    Random random = new Random(data.ordinal());
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      double[] x = data.draw(random, random.nextInt(2, 1500) + (trial < 2 ? 3000 : 0));
      double[] y = trial % 2 == 0 ? nudged(x, random) : data.draw(random, x.length);
      Summary differences = differences(x, y);
      for (QuickMoments.Care care : QuickMoments.Care.values()) {
        assertEncloses(QuickMoments.of(x, care), Summary.of(x));
        assertEncloses(QuickMoments.ofDifferences(x, y, care), differences);
      }
    }
  }

  @Test
  void ordinaryDataSeldomNeedExactArithmetic() {
    Random random = new Random(1);
    for (Data data : List.of(Data.PLAIN, Data.CENTRED, Data.OFFSET, Data.OUTLIERS, Data.SMALL)) {
      long doubtful =
          Stream.generate(() -> QuickMoments.of(data.draw(random, 600), QuickMoments.Care.QUICK))
              .limit(100)
              .filter(
                  moments ->
                      Double.isNaN(moments.mean().over(moments.squaredError().sqrt()).rounded()))
              .count();
      assertThat(doubtful).as("%s", data).isLessThan(10);
    }
  }

  @Test
  void aValueOnTheBorderOfTwoDoublesIsInDoubt() {
    assertThat(new Enclosure(1.5, 0x1p-53 - 0x1p-70, 0x1p-72).rounded()).isEqualTo(1.5);
    assertThat(new Enclosure(1.5, 0x1p-53 - 0x1p-70, 0x1p-69).rounded()).isNaN();
    assertThat(new Enclosure(1, -0x1p-54 + 0x1p-70, 0x1p-69).rounded()).isNaN();
    assertThat(Enclosure.of(1).over(new Enclosure(1e-20, 0, 1e-20)).rounded()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 50, 100_000, 9_000_000, 1L << 40})
  void chiSquared(long greatest) {
    Random random = new Random(greatest);
    for (int trial = 0; trial < TRIALS; trial++) {
      int width = random.nextInt(1, 6);
      long least = trial % 3 == 0 ? greatest - 2 : trial % 20 == 1 ? -1 : 0;
      long[][] table =
          Stream.generate(() -> random.longs(width, least, greatest).toArray())
              .limit(random.nextInt(0, 6))
              .toArray(long[][]::new);
      assertSame(
          () -> Independence.pearson().test(table),
          () -> Independence.pearson().test(CrossCounts.of(table)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void sortingByKeysGivesTheOrderOfTheDecimals(Data data) {
    Random random = new Random(data.ordinal());
    double[] doubles = data.draw(random, 300);
    // Some of these differ from their neighbours beyond the digits of a double.
    List<BigDecimal> decimals =
        DoubleStream.of(doubles)
            .mapToObj(x -> BigDecimal.valueOf(x).round(new MathContext(random.nextInt(12, 19))))
            .map(
                x ->
                    x.add(
                        x.ulp()
                            .movePointLeft(random.nextInt(9))
                            .multiply(BigDecimal.valueOf(random.nextInt(2)))))
            .toList();
    List<BigDecimal> all =
        Stream.concat(decimals.stream(), Keys.shortest(doubles).stream()).sorted().toList();
    SortedValues sorted =
        SortedValues.pooled(
            List.of(Sample.of(decimals).values().orElseThrow(), Keys.shortest(doubles)));
    assertThat(sorted).usingElementComparator(BigDecimal::compareTo).isEqualTo(all);
    for (int i = 1; i < all.size(); i++) {
      assertThat(sorted.endOfTie(i - 1) > i).isEqualTo(all.get(i).compareTo(all.get(i - 1)) == 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theShiftIsTheMedianOfAllDifferences(Data data) {
    Random random = new Random(data.ordinal());
    double[] x = data.draw(random, 75);
    double[] y = data.draw(random, 61);
    List<BigDecimal> second = List.copyOf(Keys.shortest(y));
    List<BigDecimal> differences =
        Keys.shortest(x).stream().flatMap(a -> second.stream().map(a::subtract)).sorted().toList();
    ShiftResult result = MannWhitney.twoSample().withMethod(PValueMethod.ASYMPTOTIC).test(x, y);
    assertThat(result.decimalEstimate())
        .isEqualByComparingTo(differences.get(differences.size() / 2));
    assertThat(result.statistic())
        .isEqualTo(differences.stream().mapToInt(d -> d.signum() + 1).sum() / 2.0);
  }

  @Test
  void aLongSortKeepsEachKeyWithItsPlace() {
    double[] keys = Data.ALL_SCALES.draw(new Random(1), 30_000);
    Arrays.setAll(keys, i -> keys[i] + 0.0);
    double[] sorted = keys.clone();
    int[] places = IndexSort.sort(sorted);
    assertThat(sorted)
        .isSorted()
        .isEqualTo(IntStream.of(places).mapToDouble(i -> keys[i]).toArray());
  }

  @Test
  void aResultDoesNotChangeWithTheCallersArrays() {
    double[] x = {1, 2, 4};
    double[] y = {3, 7, 8};
    long[][] table = {{10, 20}, {30, 5}};
    TTestResult welch = TTest.welch().test(x, y);
    AnovaResult anova = OneWayAnova.test(x, y);
    ShiftResult shift = MannWhitney.twoSample().test(x, y);
    IndependenceResult counts = Independence.pearson().test(table);
    y[1] = -50;
    table[0][0] = 0;
    assertThat(welch.groups().get(1).mean()).isEqualTo(6);
    assertThat(anova.groups().get(1).mean()).isEqualTo(6);
    assertThat(shift.groups().get(1).median()).isEqualTo(7);
    assertThat(counts.count()).isEqualTo(65);
  }

  private static double[] nudged(double[] values, Random random) {
    return DoubleStream.of(values)
        .map(x -> x + random.nextInt(-1, 2) * Math.ulp(x) * (1L << random.nextInt(3) * 12))
        .toArray();
  }

  private static Summary differences(double[] x, double[] y) {
    return Summary.of(
        IntStream.range(0, x.length)
            .mapToObj(i -> new BigDecimal(x[i]).subtract(new BigDecimal(y[i])))
            .toArray(BigDecimal[]::new));
  }

  private static void assertEncloses(QuickMoments quick, Summary exact) {
    assertEncloses(quick.mean(), exact.decimalMean());
    assertEncloses(quick.sumOfSquares(), exact.sumOfSquaredDeviations());
  }

  private static void assertEncloses(Enclosure quick, BigDecimal exact) {
    if (!Double.isNaN(quick.error())) {
      assertThat(new BigDecimal(quick.hi()).add(new BigDecimal(quick.lo())).subtract(exact).abs())
          .isLessThanOrEqualTo(new BigDecimal(quick.error()));
    }
  }

  private static void assertSame(Supplier<TestResult> quick, Supplier<TestResult> exact) {
    assertThat(outcome(quick)).isEqualTo(outcome(exact));
  }

  private static List<?> outcome(Supplier<TestResult> test) {
    try {
      TestResult result = test.get();
      return List.of(
          result.statistic(),
          Arrays.toString(result.degreesOfFreedom()),
          result.pValue(),
          result.toString());
    } catch (IllegalArgumentException refusal) {
      return List.of(refusal.getMessage());
    }
  }
}

package dev.tailwise.inference.rank;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Closeness.assertResult;
import static dev.tailwise.NullRate.normal;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.PlantGrowth.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.NullRate;
import dev.tailwise.inference.Adjustment;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Expected values are from R 4.2, and with ties from its package coin. */
class RankTest {
  @Test
  void kruskalWallisCorrectsForTies() {
    KruskalWallisResult result = KruskalWallis.test(CONTROL, FIRST, SECOND);
    assertResult(result, 7.988228749443715, 0.01842375573147197);
    DunnComparison last = result.dunn(Adjustment.BONFERRONI).get(2);
    assertClose(last.statistic(), -2.8070150615649085, 1e-13);
    assertClose(last.pValue().value(), 3 * 0.0050002903702577, 1e-12);
  }

  @Test
  void mannWhitneyIsExactForSmallSamples() {
    ShiftResult result = MannWhitney.twoSample().test(CONTROL, SECOND);
    assertResult(result, 25, 0.06301283855463422);
    assertThat(result.isExact()).isTrue();
    assertClose(result.estimate(), -0.49, 1e-13);
    assertClose(result.interval(0.95).lower(), -1, 1e-13);
    assertClose(result.interval(0.95).upper(), 0.04, 1e-13);
    assertResult(
        MannWhitney.twoSample().withMethod(PValueMethod.ASYMPTOTIC).test(CONTROL, SECOND),
        25,
        0.06402210128302693);
  }

  @Test
  void mannWhitneyIsExactWithTiesToo() {
    ShiftResult result =
        MannWhitney.twoSample()
            .test(new double[] {1, 2, 2, 3, 5, 5}, new double[] {2, 3, 5, 6, 6, 7, 9});
    assertClose(result.pValue().value(), 0.05885780885780886, 1e-13);
  }

  @Test
  void wilcoxonGivesThePseudoMedian() {
    ShiftResult result = WilcoxonSignedRank.oneSample().withNullValue(4.7).test(CONTROL);
    assertResult(result, 42, 0.16015625);
    assertClose(result.estimate(), 5.04, 1e-14);
    assertClose(result.interval(0.95).lower(), 4.57, 1e-14);
  }

  @Test
  void differencesTieOnTheirExactDecimals() {
    // The differences 0.2, −0.2 and 0.7 have the ranks 1.5, 1.5 and 3.
    ShiftResult result =
        WilcoxonSignedRank.paired()
            .test(decimals("0.3", "0.3", "0.8"), decimals("0.1", "0.5", "0.1"));
    assertThat(result.statistic()).isEqualTo(4.5);
  }

  @Test
  void friedmanCorrectsForTies() {
    assertResult(
        Friedman.test(new double[][] {{1, 2, 3}, {2, 2, 5}, {4, 6, 5}, {1, 3, 7}, {3, 2, 4}}),
        6,
        70 / 1296.0);
  }

  @Property(seed = "1", tries = 100)
  void theHodgesLehmannEstimateIsTheMedianOfAllDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.ints(random.nextInt(3, 150), 0, 60).asDoubleStream().toArray();
    double[] b = random.ints(random.nextInt(3, 150), 0, 90).asDoubleStream().toArray();
    double[] all =
        Arrays.stream(a).flatMap(x -> Arrays.stream(b).map(y -> x - y)).sorted().toArray();
    assertThat(MannWhitney.twoSample().test(a, b).estimate())
        .isEqualTo((all[(all.length - 1) / 2] + all[all.length / 2]) / 2);
  }

  @Test
  void testsRejectAtTheirStatedRates() {
    NullRate.assertRejectsAt(
        0.05,
        1500,
        1,
        r ->
            KruskalWallis.test(normal(r, 20, 0, 1), normal(r, 25, 0, 1), normal(r, 15, 0, 1))
                .pValue());
    NullRate.assertRejectsAt(
        0.05,
        1500,
        2,
        r -> MannWhitney.twoSample().test(normal(r, 14, 0, 1), normal(r, 17, 0, 1)).pValue());
    NullRate.assertRejectsAt(
        0.05, 1500, 3, r -> WilcoxonSignedRank.oneSample().test(normal(r, 25, 0, 1)).pValue());
    NullRate.assertRejectsAt(
        0.05,
        1500,
        4,
        r ->
            Friedman.test(
                    Stream.generate(() -> normal(r, 4, 0, 1)).limit(25).toArray(double[][]::new))
                .pValue());
  }

  private static List<BigDecimal> decimals(String... texts) {
    return Stream.of(texts).map(BigDecimal::new).toList();
  }
}

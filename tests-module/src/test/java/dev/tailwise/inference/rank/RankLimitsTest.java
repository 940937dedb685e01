package dev.tailwise.inference.rank;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.PlantGrowth.SECOND;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Alternative;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankLimitsTest {
  private static final MannWhitney EXACT = MannWhitney.twoSample().withMethod(PValueMethod.EXACT);

  @Test
  void samplesMustNotBeMissingOrEmpty() {
    assertRefused("\"2\"", () -> EXACT.test(CONTROL, new double[0]));
    assertRefused("2 groups", () -> KruskalWallis.test(CONTROL));
    assertRefused("\"2\"", () -> KruskalWallis.test(CONTROL, new double[0]));
    assertRefused("at least 1 value", () -> WilcoxonSignedRank.oneSample().test(new double[0]));
    assertRefused("one sample", () -> WilcoxonSignedRank.oneSample().test(CONTROL, FIRST));
  }

  @Test
  void friedmansTestNeedsAWholeTable() {
    assertRefused("subjects", () -> Friedman.test(new double[][] {{1, 2}}));
    assertRefused("conditions", () -> Friedman.test(new double[][] {{1}, {2}}));
    assertRefused("subject 2", () -> Friedman.test(new double[][] {{1, 2}, {3}}));
  }

  @Test
  void aNumberBeyondADoubleIsNotRanked() {
    assertRefused(
        "1e-324", () -> EXACT.test(List.of(new BigDecimal("1e400")), List.of(BigDecimal.ONE)));
  }

  @Test
  void dunnsComparisonsTakeAtMostAThousandGroups() {
    double[][] groups =
        IntStream.range(0, 1001).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
    assertRefused("1000", () -> KruskalWallis.test(groups).dunn(Adjustment.HOLM));
  }

  @Test
  void smallSamplesWarnThatChiSquareIsRough() {
    double[][] subjects = new double[10][];
    Arrays.setAll(subjects, i -> new double[] {CONTROL[i], FIRST[i], SECOND[i]});
    assertThat(Friedman.test(subjects).warnings()).isEmpty();
    assertThat(
            Friedman.test(Friedman.test(Arrays.copyOf(subjects, 9)).data(), PValueMethod.ASYMPTOTIC)
                .warnings())
        .isNotEmpty();
    assertThat(KruskalWallis.test(CONTROL, FIRST, SECOND).warnings()).isEmpty();
    KruskalWallisResult exact = KruskalWallis.test(CONTROL, Arrays.copyOf(FIRST, 4));
    assertThat(exact.warnings()).isEmpty();
    assertThat(KruskalWallis.test(exact.data(), PValueMethod.ASYMPTOTIC).warnings()).isNotEmpty();
  }

  @Test
  void anExactPValueNearOneKeepsItsLogarithm() {
    // Only one of the 2⁶⁰ choices of signs has a larger V than this.
    double[] values = IntStream.rangeClosed(1, 60).mapToDouble(i -> i == 1 ? -1 : i).toArray();
    ShiftResult result =
        WilcoxonSignedRank.oneSample()
            .withMethod(PValueMethod.EXACT)
            .withAlternative(Alternative.LESS)
            .test(values);
    assertClose(result.pValue().log(), Math.log1p(-0x1p-60), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 100_000})
  void everyOrderStatisticOfTheDifferencesIsFound(int distinct) {
    Random random = new Random(distinct);
    BigDecimal[] x =
        random
            .ints(30, 0, distinct)
            .sorted()
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new);
    BigDecimal[] y =
        random
            .ints(23, 0, distinct)
            .sorted()
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new);
    List<BigDecimal> all =
        Stream.of(x).flatMap(a -> Stream.of(y).map(a::subtract)).sorted().toList();
    PairwiseSums table =
        PairwiseSums.differences(SortedValues.of(List.of(x)), SortedValues.of(List.of(y)));
    assertThat(LongStream.range(0, table.size()).mapToObj(table::select).toList()).isEqualTo(all);
  }
}

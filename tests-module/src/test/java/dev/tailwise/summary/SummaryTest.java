package dev.tailwise.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Property(seed = "1", tries = 200)
  void sumsDecimalsExactlyWhereverTheyAreSplit(
      @ForAll @Size(min = 1, max = 30) List<Long> digits,
      @ForAll @Size(30) List<@IntRange(min = -285, max = 300) Integer> scales,
      @ForAll @IntRange(max = 30) int split) {
    Summary first = Summary.empty();
    Summary second = Summary.empty();
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 0; i < digits.size(); i++) {
      (i < split ? first : second).addDecimal(digits.get(i), scales.get(i));
      values.add(BigDecimal.valueOf(digits.get(i), scales.get(i)));
    }
    assertSums(second.merge(first), values);
  }

  @Test
  void sumsDoublesOfEverySizeExactly() {
    double[] values =
        DoubleStream.concat(
                new Random(2).longs(300).mapToDouble(Double::longBitsToDouble),
                DoubleStream.of(0.0, -0.0, Double.MIN_VALUE, -Double.MIN_NORMAL, Double.MAX_VALUE))
            .filter(Double::isFinite)
            .toArray();
    assertSums(Summary.of(values), Arrays.stream(values).mapToObj(BigDecimal::new).toList());
  }

  @Test
  void theLargestLongsCarryIntoTheTopWord() {
    long[] values = new long[1000];
    Arrays.setAll(values, i -> i % 3 == 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
    assertSums(Summary.of(values), Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList());
  }

  @Test
  void nineteenDigitIntegersKeepTheirVariance() {
    long base = 1_766_000_000_000_000_000L;
    assertThat(Summary.of(base + 1, base + 2, base + 3).variance()).isEqualTo(1);
  }

  @Test
  void statisticsComeBackAsGiven() {
    Summary summary = Summary.ofStatistics(7, 1e13 + 0.5, 3e-170);
    assertThat(summary.mean()).isEqualTo(1e13 + 0.5);
    assertThat(summary.standardDeviation()).isEqualTo(3e-170);
  }

  @Test
  void mergingWithItselfDoublesIt() {
    Summary summary = Summary.of(1.0, 2.0);
    assertSums(summary.merge(summary), Stream.of(1, 2, 1, 2).map(BigDecimal::valueOf).toList());
  }

  @Test
  void refusesWhatItCannotHoldAndStaysAsItWas() {
    Summary summary = Summary.of(1.0);
    assertThatIllegalArgumentException().isThrownBy(() -> summary.add(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> summary.addDecimal(1, -999_999_999));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> summary.add(new BigDecimal("1e-999999999")));
    assertThatIllegalArgumentException().isThrownBy(summary::variance).withMessageContaining("2");
    assertSums(summary, List.of(BigDecimal.ONE));
  }

  @Test
  void vectorsKeepProductsAndPairedDifferences() {
    VectorSummary summary = VectorSummary.empty(List.of("a", "b"));
    summary.addDecimals(new long[] {3, 1}, new int[] {1, 1});
    summary.merge(VectorSummary.empty(List.of("a", "b")).add(0.5, 0.25));
    summary.add(new BigDecimal[] {new BigDecimal("2"), new BigDecimal("-1")}, 3);
    assertThat(summary.sumOfProducts(0, 1)).isEqualByComparingTo("-5.845");
    assertThat(summary.pairedDifferences().sum(0)).isEqualByComparingTo("9.45");
    assertThat(summary.pairedDifferences().sumOfProducts(0, 0)).isEqualByComparingTo("27.1025");
  }

  private static void assertSums(Summary summary, List<BigDecimal> values) {
    assertThat(summary.count()).isEqualTo(values.size());
    assertThat(summary.sum())
        .isEqualByComparingTo(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    assertThat(summary.sumOfSquares())
        .isEqualByComparingTo(
            values.stream().map(v -> v.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}

package dev.tailwise.inference.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailwise.NullRate;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactRankTest {
  private static final MannWhitney GREATER =
      MannWhitney.twoSample().withAlternative(Alternative.GREATER);

  @Test
  void theExactPValueIsTheShareOfAllArrangementsWhateverTheTies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int levels = 1 + random.nextInt(9);
      int common = random.nextInt(levels);
      double[] all =
          random
              .ints(2 + random.nextInt(11), 0, 2 * levels)
              .mapToDouble(v -> v < levels ? v : common)
              .toArray();
      int size = 1 + random.nextInt(all.length - 1);
      for (Alternative side : Alternative.values()) {
        ShiftResult result =
            MannWhitney.twoSample()
                .withAlternative(side)
                .test(Arrays.copyOf(all, size), Arrays.copyOfRange(all, size, all.length));
        assertThat(result.pValue().value())
            .as("%s, %d, %s", Arrays.toString(all), size, side)
            .isCloseTo(enumerated(all, size, side), within(1e-15));
      }
    }
  }

  @Test
  void oneRareValueAmongZerosIsAsLikelyAsItsGroupIsLarge() {
    ShiftResult result = GREATER.test(new double[] {0, 0, 0, 1}, new double[120]);
    assertThat(result.isExact()).isTrue();
    assertThat(result.pValue().value()).isEqualTo(4.0 / 124);
  }

  @Test
  void fiveAgainstFiveThousandIsExact() {
    // U is 3 short of its maximum, and 0 to 3 have 1 + 1 + 2 + 3 partitions.
    ShiftResult result =
        GREATER.test(
            new double[] {4996.5, 6001, 6002, 6003, 6004},
            IntStream.range(0, 5000).asDoubleStream().toArray());
    assertThat(result.isExact()).isTrue();
    assertThat(result.pValue().value())
        .isCloseTo(7 * 120 / (5005.0 * 5004 * 5003 * 5002 * 5001), withinPercentage(1e-12));
  }

  @Test
  void twoValuesGiveTheHypergeometricTailEvenBelowTheRangeOfADouble() {
    // R: phyper(899, 1000, 9000, 1000, lower.tail = FALSE, log.p = TRUE)
    ShiftResult result = GREATER.test(ones(900, 1000), ones(100, 9000));
    assertThat(result.isExact()).isTrue();
    assertThat(result.pValue().log()).isCloseTo(-2378.38840670235, withinPercentage(1e-11));
  }

  @Test
  void largeSamplesWithFewTiesKeepTheApproximation() {
    Random random = new Random(2);
    ShiftResult result = GREATER.test(random.doubles(20).toArray(), random.doubles(50).toArray());
    assertThat(result.isExact()).isFalse();
    assertThat(result.notes()).isEmpty();
    assertThat(GREATER.test(random.doubles(19).toArray(), random.doubles(50).toArray()).isExact())
        .isTrue();
    assertThat(GREATER.test(random.doubles(49).toArray(), random.doubles(49).toArray()).isExact())
        .isTrue();
    assertThat(GREATER.test(ones(1000, 2100), ones(1000, 2100)).isExact()).isFalse();
  }

  @Test
  void anUnreliableApproximationThatMustBeUsedWarns() {
    Random random = new Random(3);
    double[] few = random.doubles(10).toArray();
    ShiftResult affordable = GREATER.test(few, random.doubles(9000).toArray());
    assertThat(affordable.isExact()).isFalse();
    assertThat(affordable.notes())
        .singleElement()
        .satisfies(note -> assertThat(note.advice()).contains(Advice.EXACT_P_VALUE));
    double[] many = random.doubles(40_000).toArray();
    assertThat(GREATER.test(few, many).notes())
        .singleElement()
        .satisfies(note -> assertThat(note.advice()).contains(Advice.SIMULATION));
    DegenerateDataException refusal =
        catchThrowableOfType(
            DegenerateDataException.class,
            () -> GREATER.withMethod(PValueMethod.EXACT).test(few, many));
    assertThat(refusal.reason()).isEqualTo(Reason.TOO_LARGE);
    assertThat(
            GREATER
                .withMethod(PValueMethod.ASYMPTOTIC)
                .test(new double[] {0, 0, 0, 1}, new double[120])
                .warnings())
        .singleElement()
        .asString()
        .contains("tied");
  }

  @ParameterizedTest
  @CsvSource({"4, 120, 0.03", "10, 400, 0.05", "30, 600, 0.02", "60, 60, 0.1"})
  void theDefaultHoldsItsLevelOnLopsidedDataThatAreMostlyZero(int small, int large, double share) {
    NullRate.assertRejectsAtMost(
        0.05,
        1000,
        4,
        random ->
            GREATER
                .test(mostlyZero(random, small, share), mostlyZero(random, large, share))
                .pValue());
  }

  @Test
  void signedRanksThatAreAllTiedGiveTheSignTest() {
    // R: binom.test(60, 100)$p.value
    ShiftResult result = WilcoxonSignedRank.oneSample().withNullValue(0.5).test(ones(60, 100));
    assertThat(result.isExact()).isTrue();
    assertThat(result.pValue().value()).isCloseTo(0.0568879336409808, within(1e-15));
    assertThat(WilcoxonSignedRank.oneSample().test(new Random(5).doubles(50).toArray()).isExact())
        .isFalse();
    assertThat(
            WilcoxonSignedRank.oneSample()
                .withMethod(PValueMethod.ASYMPTOTIC)
                .test(new double[] {1, 2, -3})
                .notes()
                .get(0)
                .advice())
        .contains(Advice.EXACT_P_VALUE);
  }

  @Test
  void wilcoxonLeavesZerosOutOfTheEstimateAsOutOfTheTest() {
    ShiftResult result =
        WilcoxonSignedRank.oneSample().test(Arrays.copyOf(new double[] {1, 2, 3, 4, 5, 6}, 46));
    assertThat(result.pValue().value()).isEqualTo(2.0 / 64);
    assertThat(result.estimate()).isEqualTo(3.5);
    assertThat(result.interval(0.95).lower()).isEqualTo(1);
    assertThat(result.notes().toString()).contains("40 values equal to 0");
  }

  @Test
  void kruskalWallisWarnsOfHeavyTies() {
    assertThat(KruskalWallis.test(ones(1, 10), ones(0, 100), ones(2, 100)).warnings())
        .singleElement()
        .asString()
        .contains("tied");
    assertThat(KruskalWallis.test(ones(40, 100), ones(30, 100), ones(20, 100)).warnings())
        .isEmpty();
  }

  private static double[] ones(int count, int size) {
    return IntStream.range(0, size).mapToDouble(i -> i < count ? 1 : 0).toArray();
  }

  private static double[] mostlyZero(Random random, int size, double share) {
    return random.doubles(size).map(u -> u < share ? u : 0).toArray();
  }

  private static double enumerated(double[] all, int size, Alternative side) {
    double observed = excess(all, (1 << size) - 1);
    double[] excesses =
        IntStream.range(0, 1 << all.length)
            .filter(mask -> Integer.bitCount(mask) == size)
            .mapToDouble(mask -> excess(all, mask))
            .toArray();
    long extreme =
        Arrays.stream(excesses)
            .filter(
                excess ->
                    switch (side) {
                      case LESS -> excess <= observed;
                      case GREATER -> excess >= observed;
                      case TWO_SIDED -> Math.abs(excess) >= Math.abs(observed);
                    })
            .count();
    return (double) extreme / excesses.length;
  }

  /** Returns the pairs that the chosen values win less those that they lose. */
  private static double excess(double[] all, int mask) {
    double sum = 0;
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all.length; j++) {
        sum += (mask >> i & 1) > (mask >> j & 1) ? Math.signum(all[i] - all[j]) : 0;
      }
    }
    return sum;
  }
}

package dev.tailwise.inference.ttest;

import static dev.tailwise.NullRate.normal;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailwise.NullRate;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.summary.Summary;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CohenDIntervalTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.8, -5})
  void theExactIntervalsHoldTheirLevel(double d) {
    assertHoldsItsLevel(d, random -> TTest.oneSample().test(normal(random, 5, 2 * d, 2)));
    assertHoldsItsLevel(
        d, random -> TTest.paired().test(normal(random, 8, 5 * d, 3), normal(random, 8, 0, 4)));
    assertHoldsItsLevel(
        d, random -> TTest.pooled().test(normal(random, 3, d, 1), normal(random, 12, 0, 1)));
  }

  private static void assertHoldsItsLevel(double d, Function<Random, TTestResult> test) {
    NullRate.assertMissesAt(0.1, 1500, 1, d, test.andThen(result -> result.cohenDInterval(0.9)));
  }

  @ParameterizedTest
  @CsvSource({"5, 5, 4", "5, 50, 0.25", "5, 50, 1", "5, 50, 4", "10, 30, 2", "30, 30, 1"})
  void welchsIntervalHoldsItsLevelWhateverTheVariances(int first, int second, double ratio) {
    double pooled = Math.sqrt(((first - 1) * ratio * ratio + second - 1) / (first + second - 2));
    for (double d : new double[] {0, 1, -10}) {
      double missed =
          NullRate.missRate(
              2000,
              1,
              d,
              random ->
                  TTest.welch()
                      .test(normal(random, first, d * pooled, ratio), normal(random, second, 0, 1))
                      .cohenDInterval(0.95));
      assertThat(missed).as("at d = %s", d).isBetween(0.015, 0.067);
    }
  }

  @Test
  void anEndIsZeroAtTheLevelOfThePValue() {
    for (TTest test : List.of(TTest.welch(), TTest.pooled(), TTest.paired())) {
      TTestResult result = test.test(CONTROL, FIRST);
      assertThat(result.cohenDInterval(1 - result.pValue().value()).lower())
          .isCloseTo(0, within(1e-14));
    }
  }

  @Test
  void theIntervalIsTwoSidedWhateverTheAlternative() {
    for (TTest test : List.of(TTest.welch(), TTest.pooled())) {
      assertThat(test.withAlternative(Alternative.LESS).test(CONTROL, FIRST).cohenDInterval(0.9))
          .isEqualTo(test.test(CONTROL, FIRST).cohenDInterval(0.9));
    }
  }

  /** For large samples d has variance 2/n + d²/(4n), with n in each group. */
  @ParameterizedTest
  @ValueSource(longs = {5_000_000, 500_000_000_000_000_000L})
  void largeSamplesReachTheNormalLimit(long n) {
    for (TTest test : List.of(TTest.welch(), TTest.pooled())) {
      for (double d : new double[] {0, 0.5, -1e15, 1e290}) {
        Interval interval =
            test.test(Summary.ofStatistics(n, d, 1), Summary.ofStatistics(n, 0, 1))
                .cohenDInterval(0.95);
        double margin = 1.959963984540054 * Math.hypot(Math.sqrt(2), d / 2) / Math.sqrt((double) n);
        assertThat(d - interval.lower()).isCloseTo(margin, withinPercentage(0.1));
        assertThat(interval.upper() - d).isCloseTo(margin, withinPercentage(0.1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 0.01, 0.95, 0.9999999999999999})
  void welchsIntervalHoldsDInTheSmallestSamplesAtAnyLevel(double confidence) {
    for (double mean : new double[] {0, 1, -1e300}) {
      for (double deviation : new double[] {0, 1}) {
        TTestResult result =
            TTest.welch()
                .test(Summary.ofStatistics(2, mean, 1), Summary.ofStatistics(2, 0, deviation));
        Interval interval = result.cohenDInterval(confidence);
        assertThat(result.cohenD()).isBetween(interval.lower(), interval.upper());
      }
    }
  }

  @Test
  void thereIsNoIntervalForAGThatDoesNotExist() {
    TTestResult result = TTest.oneSample().test(new double[] {1, 3});
    assertThat(result.hedgesGInterval(0.95)).isEmpty();
    assertRefused("confidence", () -> result.hedgesGInterval(95));
  }
}

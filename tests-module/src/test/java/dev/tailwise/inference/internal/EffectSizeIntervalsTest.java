package dev.tailwise.inference.internal;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailwise.NullRate;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.anova.OneWayAnova;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class EffectSizeIntervalsTest {
  private static final Percentage CLOSE = withinPercentage(1e-11);
  private static final double[] DEGREES_OF_FREEDOM = {1, 2.5, 1e7, 1e18};
  private static final double[] LEVELS = {1e-300, 0.95, Math.nextDown(1.0)};
  private static final double[] STATISTICS = {
    0, Double.MIN_VALUE, 1, 30, 1e11, 1e15, 1e23, 1e30, 1e300, Double.MAX_VALUE
  };

  @ParameterizedTest
  @CsvFileSource(resources = "delta.csv")
  void theNoncentralityOfTMatchesMpmath(
      double t, double df, double confidence, double lower, double upper) {
    Interval interval = EffectSizeIntervals.cohenD(t, df, BigDecimal.ONE, confidence);
    assertThat(interval.lower()).isCloseTo(lower, CLOSE);
    assertThat(interval.upper()).isCloseTo(upper, CLOSE);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "eta-squared.csv")
  void etaSquaredMatchesMpmath(
      double f, double df1, double df2, double confidence, double lower, double upper) {
    Interval interval = EffectSizeIntervals.etaSquared(f, df1, df2, confidence);
    assertThat(interval.lower()).isCloseTo(lower, CLOSE);
    assertThat(interval.upper()).isCloseTo(upper, CLOSE);
  }

  @Test
  void etaSquaredRunsFromZeroToOne() {
    assertThat(EffectSizeIntervals.etaSquared(0, 2, 9, 0.95)).isEqualTo(Interval.of(0, 0, 0.95));
    for (double f : new double[] {1e30, 1e300, Double.POSITIVE_INFINITY}) {
      assertThat(EffectSizeIntervals.etaSquared(f, 2, 9, 0.95)).isEqualTo(Interval.of(1, 1, 0.95));
    }
  }

  /** With 2 degrees of freedom S² is exponential, so its upper quantile is −log p. */
  @Test
  void anEndMayLieBeyondTheRangeOfADouble() {
    Interval interval = EffectSizeIntervals.cohenD(1e308, 2, BigDecimal.ONE, 0.95);
    assertThat(interval.decimalUpper().orElseThrow().movePointLeft(308).doubleValue())
        .isCloseTo(Math.sqrt(-Math.log(0.025)), CLOSE);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void bothEndsRiseWithTheStatisticAtExtremeArguments() {
    for (double confidence : LEVELS) {
      for (double df2 : DEGREES_OF_FREEDOM) {
        assertRises(t -> EffectSizeIntervals.cohenD(t, df2, BigDecimal.ONE, confidence));
        for (double df1 : DEGREES_OF_FREEDOM) {
          assertRises(f -> EffectSizeIntervals.etaSquared(f, df1, df2, confidence));
        }
      }
    }
  }

  /** Compares floats, as ends that should be equal may differ by a rounding error. */
  private static void assertRises(DoubleFunction<Interval> interval) {
    List<Interval> intervals = Arrays.stream(STATISTICS).mapToObj(interval).toList();
    assertThat(intervals.stream().mapToDouble(i -> (float) i.lower()).toArray()).isSorted();
    assertThat(intervals.stream().mapToDouble(i -> (float) i.upper()).toArray()).isSorted();
  }

  /** Three groups of six, with means −1, 0 and 1 and variance 1, have λ = 12. */
  @Test
  void etaSquaredHoldsItsLevel() {
    NullRate.assertMissesAt(
        0.1,
        2000,
        1,
        12.0 / (12 + 18),
        random ->
            EffectSizeIntervals.etaSquared(
                OneWayAnova.test(
                        new double[][] {
                          NullRate.normal(random, 6, -1, 1),
                          NullRate.normal(random, 6, 0, 1),
                          NullRate.normal(random, 6, 1, 1)
                        })
                    .statistic(),
                2,
                15,
                0.9));
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused("F must", () -> EffectSizeIntervals.etaSquared(Double.NaN, 2, 9, 0.95));
    assertRefused("degrees of freedom", () -> EffectSizeIntervals.etaSquared(3, 2, 0, 0.95));
    assertRefused("confidence", () -> EffectSizeIntervals.etaSquared(3, 2, 9, 1));
  }
}

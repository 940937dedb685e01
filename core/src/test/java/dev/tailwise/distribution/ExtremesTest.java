package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every method of every distribution at the ends of its ranges. The system property {@code
 * extremes.times} multiplies the number of distributions drawn.
 */
class ExtremesTest {
  private static final int TIMES = Integer.getInteger("extremes.times", 1);

  @ParameterizedTest
  @CsvSource({
    "normal, 300",
    "chisq, 50",
    "gamma, 100",
    "t, 50",
    "f, 100",
    "t2, 50",
    "beta, 100",
    "binomial, 200",
    "poisson, 100",
    "negbinomial, 30",
    "hypergeometric, 1000",
    "ncchisq, 100",
    "ncf, 40",
    "nct, 20",
    "range, 30",
    "dunnett, 8",
    "dunnett1, 8"
  })
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theLawsHoldAtExtremeParametersAndArguments(String name, int draws) {
    ExtremeCases cases = new ExtremeCases(1);
    for (int i = 0; i < draws * TIMES; i++) {
      assertThat(
              ExtremeLaws.breaches(cases.distribution(name), cases.points(), cases.probabilities()))
          .isEmpty();
    }
  }

  @Test
  void aNormalWhoseMeanDwarfsItsSpreadHasNoDensityAtInfinity() {
    assertThat(Normal.of(1e300, 1e-10).density(Double.POSITIVE_INFINITY)).isZero();
  }

  /** The score is 110/3, whose upper tail is from mpmath. The distance is 220 units. */
  @ParameterizedTest
  @CsvSource({"0x1p-1074", "1", "0x1p1017"})
  void aNormalScoreIsExactWhereItsPartsOverflowOrUnderflow(double unit) {
    assertThat(Normal.of(-110 * unit, 6 * unit).sf(110 * unit))
        .isCloseTo(1.2414078321436946e-294, withinPercentage(1e-13));
  }

  /** The logarithm is about 1.8e308 × log(0.1). */
  @Test
  void aLogarithmBelowTheRangeOfADoubleIsMinusInfinity() {
    Distribution d = NegativeBinomial.of(2, 0.9);
    assertThat(d.logSf(Double.MAX_VALUE)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(d.logDensity(Double.MAX_VALUE)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void drawingTheWholePopulationFindsExactlyItsSuccesses() {
    assertThat(Hypergeometric.of(50917757578161L, 25458878789080L, 50917757578161L).mean())
        .isEqualTo(25458878789080.0);
  }
}

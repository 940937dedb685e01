package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms, moments and refusals. */
class ContinuousFactsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 0.3, 0.4999999999})
  void quantilesMatchTheirClosedForms(double p) {
    assertClose(ChiSquared.of(2).upperQuantile(p), -2 * Math.log(p));
    assertClose(FisherF.of(2, 2).quantile(p), p / (1 - p));
    assertClose(Beta.of(2, 1).quantile(p), Math.sqrt(p));
    assertClose(StudentT.of(2).upperQuantile(p), (1 - 2 * p) / Math.sqrt(2 * p * (1 - p)));
  }

  @Test
  void tailsHoldAtTheEndsOfTheRangeOfADouble() {
    assertClose(
        StudentT.of(1).logSf(Double.MAX_VALUE), -Math.log(Math.PI) - Math.log(Double.MAX_VALUE));
    assertClose(ChiSquared.of(2).logSf(Double.MAX_VALUE), -Double.MAX_VALUE / 2);
    assertClose(ChiSquared.of(2).logCdf(Double.MIN_VALUE), -1075 * Math.log(2));
    assertClose(ChiSquared.of(1).cdf(Double.MIN_VALUE), Math.sqrt(2 / Math.PI) * 0x1p-537);
    assertClose(FisherF.of(2, 2).logCdf(Double.MIN_VALUE), -1074 * Math.log(2));
  }

  @Test
  void aQuantileBeyondTheRangeOfADoubleIsZeroOrInfinite() {
    assertThat(ChiSquared.of(0.1).quantile(1e-300)).isZero();
    assertThat(StudentT.of(0.1).quantile(1e-300)).isEqualTo(-INFINITY);
  }

  @Test
  void theDensityAtAnEndOfTheSupportIsItsLimit() {
    assertThat(ChiSquared.of(1).density(0)).isEqualTo(INFINITY);
    assertThat(ChiSquared.of(2).density(0)).isEqualTo(0.5);
    assertThat(ChiSquared.of(3).density(0)).isZero();
    assertThat(FisherF.of(2, 7).density(0)).isEqualTo(1);
    assertThat(Beta.of(3, 1).density(1)).isEqualTo(3);
    assertThat(Uniform.of(1, 5).density(5)).isEqualTo(0.25);
    assertClose(StudentT.of(1).density(0), 1 / Math.PI);
  }

  @Test
  void momentsAreThoseOfTheTextbooks() {
    assertMoments(Normal.of(3, 2), 3, 4);
    assertMoments(ChiSquared.of(7), 7, 14);
    assertMoments(Gamma.of(3, 2), 6, 12);
    assertMoments(StudentT.of(6), 0, 1.5);
    assertMoments(FisherF.of(4, 10), 1.25, 1.5625);
    assertMoments(HotellingTSquared.of(4, 14), 1.25 * 5.2, 1.5625 * 5.2 * 5.2);
    assertMoments(Beta.of(2, 3), 0.4, 0.04);
    assertMoments(Uniform.of(-1, 5), 2, 3);
  }

  @Test
  void momentsThatDivergeAreInfiniteAndUndefinedOnesAreNaN() {
    assertThat(StudentT.of(1).mean()).isNaN();
    assertThat(StudentT.of(2).variance()).isEqualTo(INFINITY);
    assertThat(FisherF.of(3, 2).mean()).isEqualTo(INFINITY);
    assertThat(FisherF.of(3, 2).variance()).isNaN();
    assertThat(FisherF.of(3, 4).variance()).isEqualTo(INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, INFINITY})
  void aBadParameterIsRefusedByName(double bad) {
    assertRefused(() -> Normal.of(0, bad), "standard deviation");
    assertRefused(() -> ChiSquared.of(bad), "degrees of freedom");
    assertRefused(() -> StudentT.of(bad), "degrees of freedom");
    assertRefused(() -> FisherF.of(bad, 1), "numerator");
    assertRefused(() -> FisherF.of(1, bad), "denominator");
    assertRefused(() -> Gamma.of(bad, 1), "shape");
    assertRefused(() -> Gamma.of(1, bad), "scale");
    assertRefused(() -> Beta.of(1, bad), "second shape");
    assertRefused(() -> Uniform.of(0, bad), "upper end");
    assertRefused(() -> HotellingTSquared.of(2, bad), "observations");
  }

  @Test
  void parametersOutsideTheSupportedRangeAreRefused() {
    assertRefused(() -> ChiSquared.of(1e301), "between 1e-100 and 1e300");
    assertRefused(() -> Normal.of(INFINITY, 1), "mean");
    assertRefused(() -> HotellingTSquared.of(0, 5), "variables");
    assertRefused(() -> HotellingTSquared.of(5, 5), "more than the number of variables");
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
  }

  private static void assertMoments(Distribution d, double mean, double variance) {
    assertClose(d.mean(), mean);
    assertClose(d.variance(), variance);
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, withinPercentage(2e-13));
  }
}

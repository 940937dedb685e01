package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiscreteTest extends DistributionLaws {
  @Override
  List<Distribution> examples() {
    return List.of(
        Binomial.of(1, 0.3),
        Binomial.of(56, 0.25),
        Binomial.of(57, 0.999),
        Binomial.of(1L << 53, 0.4),
        Binomial.of(1_000_000_000_000L, 3e-12),
        Poisson.of(1e-200),
        Poisson.of(4.5),
        Poisson.of(1e15),
        NegativeBinomial.of(0.01, 0.02),
        NegativeBinomial.of(3, 0.5),
        NegativeBinomial.of(1e9 + 0.5, 0.1),
        Hypergeometric.of(56, 30, 40),
        Hypergeometric.of(57, 30, 40),
        Hypergeometric.of(1_000_000_000_000L, 5, 300_000_000_000L),
        Hypergeometric.of(1_600_100, 800_000, 799_000),
        Hypergeometric.of(1L << 53, 1L << 50, 3L << 51));
  }

  @Override
  boolean isDiscrete() {
    return true;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void quantilesReturnTheVeryCount(Distribution d) {
    for (double p : new double[] {1e-290, 1e-9, 0.3}) {
      for (int shift = 0; shift < 5; shift++) {
        double low = d.quantile(p) + shift;
        if (d.cdf(low) < 0.999) {
          assertThat(d.quantile(d.cdf(low))).isEqualTo(low);
          assertThat(d.quantile(Math.nextUp(d.cdf(low)))).isEqualTo(low + 1);
        }
        double high = d.upperQuantile(p) - shift;
        if (d.sf(high) > 0 && d.sf(high) < 0.999) {
          assertThat(d.upperQuantile(d.sf(high))).isEqualTo(high);
        }
      }
    }
  }

  /** The slope of the log mass passes 0.04, where the method changes, near a tail of 1e-90. */
  @Test
  void hypergeometricTailsStepByTheMassAcrossTheChangeOfMethod() {
    Distribution d = Hypergeometric.of(4_000_000, 1_900_000, 2_100_000);
    double end = d.upperQuantile(1e-110);
    for (double k = d.upperQuantile(1e-70); k < end; k++) {
      assertThat(d.sf(k) + d.density(k)).isCloseTo(d.sf(k - 1), withinPercentage(1e-12));
    }
  }

  @Test
  void textbookProbabilitiesAreCorrectlyRounded() {
    assertThat(Binomial.of(10, 0.5).cdf(5)).isEqualTo(638.0 / 1024);
    assertThat(Binomial.of(2, 0.25).sf(0)).isEqualTo(7.0 / 16);
    assertThat(NegativeBinomial.of(1, 0.5).quantile(0.875)).isEqualTo(2);
    assertThat(Hypergeometric.of(8, 4, 4).sf(2)).isEqualTo(17.0 / 70);
  }

  @Test
  void aSymmetricDistributionMeetsOneHalfExactly() {
    assertThat(Binomial.of(1001, 0.5).cdf(500)).isEqualTo(0.5);
    assertThat(Hypergeometric.of(2000, 1000, 301).cdf(150)).isEqualTo(0.5);
    assertThat(Hypergeometric.of(2000, 301, 1000).quantile(0.5)).isEqualTo(150);
  }

  @Test
  void degenerateParametersGiveOnePoint() {
    List<Distribution> points =
        List.of(
            Binomial.of(0, 0.3),
            Binomial.of(9, 0),
            Binomial.of(9, 1),
            Poisson.of(0),
            NegativeBinomial.of(2.5, 1),
            Hypergeometric.of(0, 0, 0),
            Hypergeometric.of(900, 900, 4),
            Hypergeometric.of(900, 7, 900));
    assertThat(points)
        .extracting(Distribution::mean)
        .containsExactly(0.0, 0.0, 9.0, 0.0, 0.0, 0.0, 4.0, 7.0);
    for (Distribution d : points) {
      double k = d.mean();
      assertThat(List.of(d.quantile(0), d.quantile(0.3), d.quantile(1))).containsOnly(k);
      assertThat(List.of(d.density(k), d.cdf(k), d.sf(k - 0.5))).containsOnly(1.0);
      assertThat(List.of(d.logDensity(k), d.density(k + 1), d.variance())).containsOnly(0.0);
    }
  }

  @Test
  void momentsAreThoseOfTheMasses() {
    for (Distribution d :
        List.of(
            Binomial.of(70, 0.3),
            Poisson.of(6.5),
            NegativeBinomial.of(2.5, 0.4),
            Hypergeometric.of(90, 30, 70))) {
      double mean = 0;
      double variance = 0;
      for (int k = 0; k < 200; k++) {
        mean += k * d.density(k);
        variance += Math.pow(k - d.mean(), 2) * d.density(k);
      }
      assertThat(d.mean()).isCloseTo(mean, withinPercentage(1e-12));
      assertThat(d.variance()).isCloseTo(variance, withinPercentage(1e-12));
    }
  }

  @Test
  void theGeometricTailIsAPowerEvenAtHugeCounts() {
    assertThat(NegativeBinomial.of(1, 1e-304).sf(2e304))
        .isCloseTo(Math.exp(-2), withinPercentage(1e-12));
    assertThat(NegativeBinomial.of(1, 0.5).logSf(1e305))
        .isCloseTo(-1e305 * Math.log(2), withinPercentage(1e-12));
  }

  @Test
  void badParametersAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Binomial.of(-1, 0.5))
        .withMessageContaining("trials");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Binomial.of(3, 1.5))
        .withMessageContaining("probability");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Poisson.of(Double.NaN))
        .withMessageContaining("mean");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NegativeBinomial.of(0, 0.5))
        .withMessageContaining("successes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NegativeBinomial.of(1, 0))
        .withMessageContaining("probability");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hypergeometric.of(5, 2, 6))
        .withMessageContaining("draws");
  }
}

package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoncentralTest extends DistributionLaws {
  private static final Percentage CLOSE = withinPercentage(1e-10);

  @Override
  List<Distribution> examples() {
    return List.of(
        NoncentralChiSquared.of(0.1, 0.5),
        NoncentralChiSquared.of(2, 2000),
        NoncentralChiSquared.of(7.3, 1e12),
        NoncentralChiSquared.of(1e9, 1e6),
        NoncentralChiSquared.of(4, 0),
        NoncentralF.of(0.1, 0.1, 3),
        NoncentralF.of(2, 14, 1e-300),
        NoncentralF.of(3, 1e9, 1e6),
        NoncentralF.of(1e9, 2.5, 1e15),
        NoncentralT.of(0.1, 2),
        NoncentralT.of(1, -1e6),
        NoncentralT.of(12, 0),
        NoncentralT.of(30, 0.4),
        NoncentralT.of(1e9, 1e6),
        NoncentralT.of(1e300, -40));
  }

  @Override
  double tolerance() {
    return 1e-12;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 6, 7, 11, 1e3, 1e6, 6e7})
  void chiSquareWithOneDegreeIsASquaredNormal(double delta) {
    Distribution d = NoncentralChiSquared.of(1, delta * delta);
    Normal normal = Normal.of(delta, 1);
    for (int z = -35; z <= 35; z++) {
      double root = Math.abs(delta + z);
      assertThat(d.sf(root * root)).isCloseTo(normal.sf(root) + normal.cdf(-root), CLOSE);
      assertThat(d.cdf(root * root)).isCloseTo(normal.cdf(root) - normal.cdf(-root), CLOSE);
    }
  }

  /** The two sides share no method: one is a sum and the other an integral. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 7.5, 300, 1e9})
  void fWithOneDegreeIsASquaredT(double df) {
    for (double delta : new double[] {0.25, 5, 6.5, 11, 40, 1e3, 1e6}) {
      Distribution t = NoncentralT.of(df, delta);
      Distribution f = NoncentralF.of(1, df, delta * delta);
      for (double x : new double[] {delta / 2, delta, delta + 3, delta + 30, 1024 * delta}) {
        assertThat(f.sf(x * x)).as("%s at %s", t, x).isCloseTo(t.sf(x) + t.cdf(-x), CLOSE);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-20, 1e-3})
  void fWithOneDegreeIsASquaredTInTheLowerTailToo(double df) {
    for (double delta : new double[] {5, 10.5, 11, 21, 1e3, 0x1p39}) {
      Distribution t = NoncentralT.of(df, delta);
      Distribution f = NoncentralF.of(1, df, delta * delta);
      for (double x : new double[] {1, delta, 0x1p300}) {
        assertThat(f.cdf(x * x) + t.cdf(-x)).as("%s at %s", t, x).isCloseTo(t.cdf(x), CLOSE);
      }
    }
  }

  /** The numerator then varies by 1e-12 of itself at most. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 3, 1e16, 1e24, 1e40, 1e300})
  void fWithTheGreatestNoncentralityIsAnInverseChiSquare(double numerator) {
    double mean = 1 + 1e24 / numerator;
    for (double df : new double[] {1e-100, 1e-9, 1, 30}) {
      Distribution f = NoncentralF.of(numerator, df, 1e24);
      for (double y : new double[] {1e-5, 1, 200}) {
        double x = mean * df / y;
        assertThat(f.cdf(x)).as("%s at %s", f, x).isCloseTo(ChiSquared.of(df).sf(y), CLOSE);
        assertThat(f.sf(x)).as("%s at %s", f, x).isCloseTo(ChiSquared.of(df).cdf(y), CLOSE);
      }
    }
  }

  @Test
  void noNoncentralityGivesTheCentralDistribution() {
    assertThat(NoncentralChiSquared.of(3, 0).sf(90)).isEqualTo(ChiSquared.of(3).sf(90));
    assertThat(NoncentralF.of(3, 8, 0).cdf(0.01)).isEqualTo(FisherF.of(3, 8).cdf(0.01));
    assertThat(NoncentralT.of(5, 1e-300).sf(70)).isCloseTo(StudentT.of(5).sf(70), CLOSE);
  }

  @Test
  void momentsMatchTheirClosedForms() {
    assertThat(NoncentralChiSquared.of(3, 5).mean()).isEqualTo(8);
    assertThat(NoncentralChiSquared.of(3, 5).variance()).isEqualTo(26);
    assertThat(NoncentralF.of(3, 10, 6).mean()).isCloseTo(3.75, CLOSE);
    assertThat(NoncentralF.of(3, 10, 6).variance())
        .isCloseTo(2 * 201 * 100 / (64.0 * 6 * 9), CLOSE);
    // With a huge denominator it is 2 (df + 2λ) / df².
    assertThat(NoncentralF.of(1e-100, 1e300, 1).variance()).isCloseTo(4e200, CLOSE);
    assertThat(NoncentralT.of(2, 3).mean()).isCloseTo(3 * Math.sqrt(Math.PI), CLOSE);
    assertThat(NoncentralT.of(4, 3).variance()).isCloseTo(20 - 4.5 * Math.PI, CLOSE);
    // For large df the variance is 1 + δ² / (2 df), which the textbook difference loses.
    assertThat(NoncentralT.of(1e18, 1e9).variance()).isCloseTo(1.5, CLOSE);
    assertThat(NoncentralT.of(1, 3).mean()).isNaN();
    assertThat(NoncentralF.of(3, 4, 6).variance()).isInfinite();
  }

  /** S is then almost surely almost zero, so only the sign of Z + δ counts. */
  @Test
  void vanishingDegreesOfFreedomLeaveTheNormalTail() {
    assertThat(NoncentralT.of(1e-60, 10).cdf(1)).isCloseTo(Normal.standard().cdf(-10), CLOSE);
  }

  @Test
  void theDensityAtZeroKeepsItsLogarithm() {
    assertThat(NoncentralChiSquared.of(2, 4000).logDensity(0))
        .isCloseTo(-2000 - Math.log(2), CLOSE);
    assertThat(NoncentralChiSquared.of(1, 4000).density(0)).isInfinite();
  }

  @Test
  void badParametersAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NoncentralChiSquared.of(1, -1))
        .withMessageContaining("noncentrality");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NoncentralF.of(1, 0, 1))
        .withMessageContaining("denominator");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NoncentralT.of(1, Double.NaN))
        .withMessageContaining("noncentrality");
  }
}

package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.TJUR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** His bound on the tails is held in {@link ClassicMethodTest}. */
class TjurTest {
  private static final Set<String> CONTINUOUS =
      Set.of("normal", "chisq", "t", "f", "t2", "gamma", "beta");

  /** The values are mpmath's loggamma. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.5723649429247000870717137",
    "2, 0.0",
    "7, 1.200973602347074224816022",
    "500, 1128.523770872990714198292",
    "501, 1131.284001332255169148255",
    "999999, 6061169.485278236864855972",
    "1000000, 6061176.046459175566520369"
  })
  void logGammaAtHalvesHoldsFourteenDecimals(int f, BigDecimal exact) {
    var found = TjurGamma.logGamma(f);
    assertThat(new BigDecimal(found.hi()).add(new BigDecimal(found.lo())))
        .isCloseTo(exact, within(new BigDecimal("1e-14")));
  }

  @Test
  void percentilesInvertTheTailsOfMpmath() {
    List<ReferenceRow> rows =
        ReferenceRow.all().stream()
            .filter(row -> CONTINUOUS.contains(row.dist()) && Math.min(row.cdf(), row.sf()) > 1e-10)
            .toList();
    assertThat(rows).hasSizeGreaterThan(350);
    for (ReferenceRow row : rows) {
      ClassicDistribution d = row.by(TJUR).get();
      double x = row.cdf() < row.sf() ? d.quantile(row.cdf()) : d.upperQuantile(row.sf());
      // His Δx = Δp / density, with Δp about 1e-15.
      double relative = 1e-12 + 1e-14 / Math.min(row.cdf(), row.sf());
      assertThat(x).as("%s", row).isCloseTo(row.x(), withinPercentage(100 * relative));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-4, 0.025, 0.3})
  void percentilesSettleWhereTheDensityIsNotLogConcave(double p) {
    double cauchy = 1 / Math.tan(Math.PI * p);
    assertThat(TJUR.studentT(1).upperQuantile(p)).isCloseTo(cauchy, withinPercentage(1e-11));
    assertThat(TJUR.studentT(1).quantile(p)).isCloseTo(-cauchy, withinPercentage(1e-11));
    for (int df : new int[] {1, 2, 3, 40, 1_000_000}) {
      for (ClassicDistribution d : List.of(TJUR.fisherF(1, df), TJUR.fisherF(df, 1))) {
        assertThat(d.cdf(d.quantile(p))).isCloseTo(p, withinPercentage(1e-9));
        assertThat(d.sf(d.upperQuantile(p))).isCloseTo(p, withinPercentage(1e-9));
      }
    }
  }

  @Test
  void theMedianOfASymmetricDistributionIsItsCentreAndTheEndsAreItsSupport() {
    assertThat(TJUR.studentT(7).quantile(0.5)).isZero();
    assertThat(TJUR.normal(100, 15).quantile(0.5)).isEqualTo(100);
    assertThat(TJUR.beta(4, 4).quantile(0.5)).isCloseTo(0.5, within(1e-15));
    assertThat(TJUR.chiSquared(3).quantile(0)).isZero();
    assertThat(TJUR.chiSquared(3).upperQuantile(0)).isInfinite();
  }

  @Test
  void certainOutcomesHaveCertainTails() {
    assertThat(TJUR.binomial(5, 0).cdf(0)).isOne();
    assertThat(TJUR.binomial(5, 1).cdf(4.9)).isZero();
    assertThat(TJUR.binomial(0, 0.3).cdf(0)).isOne();
    assertThat(TJUR.poisson(0).cdf(0)).isOne();
    assertThat(TJUR.negativeBinomial(3, 1).cdf(0)).isOne();
    assertThat(TJUR.hypergeometric(6, 6, 4).cdf(3)).isZero();
    assertThat(TJUR.hypergeometric(0, 0, 0).cdf(0)).isOne();
  }
}

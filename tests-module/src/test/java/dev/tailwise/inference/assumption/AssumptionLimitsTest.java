package dev.tailwise.inference.assumption;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class AssumptionLimitsTest {
  @Test
  void variancesNeedSeveralGroupsThatVary() {
    assertRefused("2 groups", () -> Bartlett.test(CONTROL));
    assertRefused("\"2\"", () -> Bartlett.test(CONTROL, new double[] {1}));
    assertRefused("2 groups", () -> Levene.medianCentred().test(new double[] {1, 2}));
    assertRefused("\"2\"", () -> Levene.medianCentred().test(CONTROL, new double[0]));
    assertRefused(
        "median", () -> Levene.medianCentred().test(new double[] {1, 2}, new double[] {3, 7}));
  }

  @Test
  void aGroupOfOneHasNoSpreadAndIsWarnedOf() {
    EqualVarianceResult result = Levene.medianCentred().test(CONTROL, new double[] {4}, FIRST);
    assertThat(result.groups()).extracting(GroupSpread::label).containsExactly("1", "3");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("1 of these 3"));
    assertThat(Levene.medianCentred().test(CONTROL, FIRST).warnings()).isEmpty();
  }

  @Test
  void aConstantGroupMakesTheRatioOfSpreadsInfinite() {
    assertThat(Levene.meanCentred().test(CONTROL, new double[] {3, 3, 3}).standardDeviationRatio())
        .isInfinite();
  }

  @Test
  void nearlyEqualVariancesKeepBartlettsDigits() {
    // The variances are 1 ± d times their mean, with d = 1e-12: K² = -10·ln(1 - d²)/1.05.
    Summary wider = Summary.ofStatistics(11, BigDecimal.ZERO, new BigDecimal("1.000000000001"));
    assertClose(
        Bartlett.test(Summary.ofStatistics(11, 0, 1), wider).statistic(), 1e-23 / 1.05, 1e-10);
  }

  @Test
  void shapiroWilkNeedsThreeValuesThatDiffer() {
    assertRefused("3", () -> ShapiroWilk.test(new double[] {1, 2}));
    assertRefused("has 1", () -> ShapiroWilk.test(new double[] {1}));
    assertRefused("variation", () -> ShapiroWilk.test(new double[] {2, 2, 2, 2}));
    assertRefused(
        "residuals", () -> ShapiroWilk.testResiduals(new double[] {1, 2}, new double[] {5}));
  }

  @Test
  void coarseRoundingIsWarnedOf() {
    assertThat(ShapiroWilk.test(new double[] {1, 1, 1, 2, 2, 2, 4, 4, 4}).warnings()).isNotEmpty();
    assertThat(ShapiroWilk.test(new double[] {1, 1, 2, 2}).warnings()).isNotEmpty();
    assertThat(ShapiroWilk.test(CONTROL).warnings()).isEmpty();
  }
}

package dev.tailwise.inference.ttest;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.NullRate.assertRejectsAt;
import static dev.tailwise.NullRate.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.inference.Alternative;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values are from R 4.2.2's t.test, on the data of Cushny and Peebles (1905). */
class TTestTest {
  private static final double[] A = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};
  private static final double[] B = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
  private static final double[] SEVEN = Arrays.copyOf(B, 7);

  @Test
  void oneSampleAgreesWithR() {
    TTestResult result = TTest.oneSample().withNullValue(0.5).test(A);
    assertTest(result, 0.4419033802379405, 9, 0.6689866236146749);
    assertClose(result.interval(0.95).lower(), -0.5297804135262323, 1e-13);
    assertClose(result.estimate(), 0.75, 1e-15);
  }

  @Test
  void pairedAgreesWithR() {
    TTestResult result =
        TTest.paired().withNullValue(-1).withAlternative(Alternative.LESS).test(A, B);
    assertTest(result, -1.491160795165558, 9, 0.08505588544871139);
    assertThat(result.interval(0.95).lower()).isInfinite();
    assertClose(result.interval(0.95).upper(), -0.8669947329707166, 1e-13);
    assertThat(result.conclusion(0.1))
        .startsWith("The mean difference (group 1 - group 2) is less than -1 at the 10% level");
  }

  @Test
  void welchAgreesWithR() {
    assertTest(
        TTest.welch().test(A, SEVEN), -1.211194501656696, 11.35042989155368, 0.2504353757863397);
    TTestResult shifted =
        TTest.welch().withNullValue(-3).withAlternative(Alternative.GREATER).test(A, SEVEN);
    assertTest(shifted, 1.798874674058169, 11.35042989155368, 0.04932837482919369);
    assertClose(shifted.interval(0.95).lower(), -2.991976749955712, 1e-13);
  }

  @Test
  void pooledAgreesWithRAndAllowsAGroupOfOne() {
    assertTest(TTest.pooled().test(A, SEVEN), -1.255679267621077, 15, 0.2284404237777151);
    assertTest(
        TTest.pooled().test(A, new double[] {1.9}), -0.6128988588054006, 9, 0.5551123861379996);
  }

  @Test
  void effectSizesUseThePooledDeviationAndTheExactCorrection() {
    TTestResult result = TTest.welch().test(A, SEVEN);
    assertClose(result.cohenD(), -0.6188054990205825, 1e-14);
    assertClose(result.hedgesG().orElseThrow(), -0.5872511135361591, 1e-14);
    assertThat(TTest.oneSample().test(new double[] {1, 2}).hedgesG()).isEmpty();
  }

  @Test
  void equivalenceTakesTheWeakerOfTwoOneSidedTests() {
    EquivalenceResult result = TTest.paired().test(A, B).equivalence(-2.5, 0.5);
    assertClose(result.pValue().value(), 0.02111686024650074, 1e-13);
    assertClose(result.belowUpper().pValue().value(), 0.0002319027044815929, 1e-13);
    assertClose(result.interval(0.9).lower(), -2.293005267029284, 1e-13);
    assertThat(result.conclusion(0.05))
        .startsWith("The mean difference (group 1 - group 2) lies between -2.5 and 0.5");
    assertThat(TTest.paired().withNullValue(-1).test(A, B).equivalence(1.5))
        .hasToString(result.toString());
    assertClose(
        TTest.paired().test(B, A).equivalence(-0.5, 2.5).statistic(), -2.36528953715916, 1e-13);
  }

  /** With 2 degrees of freedom, the two-sided p is 1 − t/√(t² + 2). */
  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "1e13, 0.1",
    "1766000000000000000, 1",
    "0, 1e170",
    "0, 1e-170",
    "1e100, 1e-100"
  })
  void offsetAndScaleChangeNothing(BigDecimal offset, BigDecimal unit) {
    Summary high = Summary.empty();
    Summary low = Summary.empty();
    for (int i = 1; i <= 3; i++) {
      low.add(unit.multiply(BigDecimal.valueOf(i)));
      high.add(unit.multiply(BigDecimal.valueOf(i + 3)).add(offset));
    }
    assertTest(
        TTest.oneSample().withNullValue(offset).test(high),
        Math.sqrt(75),
        2,
        1 - Math.sqrt(75.0 / 77));
    TTestResult two = TTest.welch().withNullValue(offset).test(high, low);
    assertClose(two.statistic(), Math.sqrt(13.5), 1e-15);
    assertThat(two.cohenD()).isEqualTo(3);
    assertThat(two.decimalEstimate())
        .isEqualByComparingTo(offset.add(unit.multiply(BigDecimal.valueOf(3))));
  }

  @Test
  void pairsOfDoublesAreSubtractedWithoutRounding() {
    double[] large = {0x1p60, 0x1p60, 0x1p60};
    TTestResult result = TTest.paired().withNullValue(0x1p60).test(large, new double[] {1, 2, 3});
    assertClose(result.statistic(), -Math.sqrt(12), 1e-15);
  }

  /** For t² = 3e400, the formula above gives p = 1/t² to every digit. */
  @Test
  void aTinyPValueKeepsItsLogarithm() {
    Summary sample = Summary.ofStatistics(3, new BigDecimal("1e200"), BigDecimal.ONE);
    assertClose(TTest.oneSample().test(sample).pValue().log10(), -400 - Math.log10(3), 1e-14);
  }

  @Test
  void rejectsAtItsStatedRate() {
    assertRejectsAt(
        0.05, 2000, 1, r -> TTest.oneSample().withNullValue(3).test(normal(r, 4, 3, 2)).pValue());
    assertRejectsAt(
        0.05,
        2000,
        2,
        r ->
            TTest.paired()
                .withAlternative(Alternative.LESS)
                .test(normal(r, 5, 1, 1), normal(r, 5, 1, 3))
                .pValue());
    assertRejectsAt(
        0.05, 2000, 3, r -> TTest.pooled().test(normal(r, 3, 0, 1), normal(r, 6, 0, 1)).pValue());
    assertRejectsAt(
        0.05, 2000, 4, r -> TTest.welch().test(normal(r, 8, 0, 4), normal(r, 20, 0, 1)).pValue());
    assertRejectsAt(
        0.05, 2000, 5, r -> TTest.oneSample().test(normal(r, 20, 1, 1)).equivalence(1).pValue());
  }

  @Test
  void refusesWhatLeavesTUndefined() {
    double[] flat = {0.1, 0.1};
    double[] one = {1};
    assertRefused("at least 2 observations", () -> TTest.oneSample().test(one));
    assertRefused("all observations are equal", () -> TTest.oneSample().test(flat));
    assertRefused("all differences are equal", () -> TTest.paired().test(A, A));
    assertRefused("equal lengths", () -> TTest.paired().test(A, SEVEN));
    assertRefused("of the differences", () -> TTest.paired().test(Summary.of(A), Summary.of(B)));
    assertRefused("2 samples", () -> TTest.welch().test(A));
    assertRefused("\"2\"", () -> TTest.welch().test(A, one));
    assertRefused("no variation", () -> TTest.welch().test(flat, flat));
    assertRefused("one observation", () -> TTest.pooled().test(one, one));
    assertRefused("null value", () -> TTest.welch().withNullValue(Double.NaN));
    assertRefused(
        "range of a double",
        () -> TTest.oneSample().withNullValue(1e200).test(new double[] {0, 1e-200}));
    assertRefused("positive", () -> TTest.welch().test(A, B).equivalence(0));
    assertRefused("below the upper", () -> TTest.welch().test(A, B).equivalence(1, -1));
  }

  private static void assertTest(TTestResult result, double t, double df, double p) {
    assertClose(result.statistic(), t, 1e-13);
    assertClose(result.degreesOfFreedom()[0], df, 1e-13);
    assertClose(result.pValue().value(), p, 1e-13);
  }

  private static void assertRefused(String cause, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
  }
}

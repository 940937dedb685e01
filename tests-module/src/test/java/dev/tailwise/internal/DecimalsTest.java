package dev.tailwise.internal;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.internal.Residuals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @ParameterizedTest
  @ValueSource(strings = {"2", "0.3", "7e401", "5e-700"})
  void aRootHasTheWorkingPrecision(BigDecimal value) {
    BigDecimal expected = value.sqrt(Decimals.WORKING);
    assertThat(Decimals.sqrt(value)).isCloseTo(expected, within(expected.movePointLeft(48)));
  }

  @ParameterizedTest
  @CsvSource({
    "1.00000000000000000001, 1e-20",
    "0.99999999999999999999, -1e-20",
    "0.25, -1.3862943611198906",
    "1e-20, -46.051701859880914",
    "1e400, 921.0340371976183",
    "2e-400, -920.3408900170583"
  })
  void aLogarithmKeepsItsDigitsNearOneAndBeyondADouble(BigDecimal value, double log) {
    assertClose(Decimals.log(value), log, 1e-15);
  }

  @Test
  void aMeanHasFiftyDigitsMoreThanItsSum() {
    assertThat(Decimals.mean(new BigDecimal("1000"), 3).precision()).isEqualTo(54);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-324", "1.79e308", "-9e307"})
  void theRangeOfADoubleIsAccepted(BigDecimal value) {
    assertThat(Decimals.bounded(value)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9e-325", "1.8e308", "-1e309"})
  void aNumberBeyondADoubleIsRefused(BigDecimal value) {
    assertRefused("1e-324", () -> Decimals.bounded(value));
  }

  @Test
  void aNumberHasAtMostAThousandDigits() {
    assertThat(Decimals.bounded(new BigDecimal("0." + "1".repeat(1000))).precision())
        .isEqualTo(1000);
    assertRefused("1000 digits", () -> Decimals.bounded(new BigDecimal("0." + "1".repeat(1001))));
  }

  @Test
  void zeroLosesItsExponent() {
    assertThat(Decimals.bounded(new BigDecimal("0e-999999")).scale()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.5, Double.NaN})
  void aLevelLiesStrictlyBetweenZeroAndOne(double level) {
    assertRefused("alpha", () -> Require.level(level, "alpha"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "2e23, 2e23",
    "0.30000000000000004, 0.30000000000000004",
    "4.9e-324, 5e-324"
  })
  void aDoubleHasAShortestDecimal(double value, BigDecimal shortest) {
    assertThat(Decimals.shortest(value, "x")).isEqualByComparingTo(shortest);
  }

  @Test
  void residualsAreInPooledStandardDeviations() {
    // The deviations are ±1, and -3, 0 and 3: 20 in squares on 3 degrees of freedom.
    double unit = Math.sqrt(20.0 / 3);
    assertThat(Residuals.standardised(List.of(huge(1, 3), huge(50), huge(4, 7, 10))))
        .containsExactly(new double[] {-1 / unit, 1 / unit, -3 / unit, 0, 3 / unit}, within(1e-15));
    assertThat(Residuals.standardised(List.of(huge(2, 2)))).isEmpty();
  }

  private static List<BigDecimal> huge(long... digits) {
    return LongStream.of(digits).mapToObj(digit -> BigDecimal.valueOf(digit, -200)).toList();
  }
}

package dev.tailwise.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformTest {
  /** The expected values are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "LOG, 10000000000000.4, 29.9336062089226338922338889100967347",
    "LOG, 9.9999e-300, -688.472952805269659854715278304",
    "LOG, 1, 0.0",
    "LOG, 3.141592653589793238462643383279502884197169, 1.144729885849400174143427351353058711647294685790267092999733155",
    "LOG10, 1000, 3.0",
    "LOG10, 0.0271828, -1.5657058102261118356015713509",
    "SQRT, 2, 1.4142135623730950488",
    "SQRT, 0, 0.0",
    "LOGIT, 0.123456789012, -1.960094794318069777032755241735116"
  })
  void aDecimalIsTransformedToSeventeenMoreDigits(
      Transform transform, BigDecimal value, BigDecimal expected) {
    BigDecimal tolerance =
        expected
            .abs()
            .max(BigDecimal.ONE)
            .scaleByPowerOfTen(-15 - value.stripTrailingZeros().precision());
    assertThat(transform.apply(value)).isCloseTo(expected, within(tolerance));
    assertThat(transform.apply(value.doubleValue()))
        .isCloseTo(expected.doubleValue(), within(1e-13));
    assertThat(transform.invert(expected.doubleValue()))
        .isCloseTo(value.doubleValue(), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"LOG, 0", "LOG10, -1", "SQRT, -1e-9", "LOGIT, 1", "LOGIT, 0"})
  void aValueOutsideTheDomainIsRefused(Transform transform, BigDecimal value) {
    assertThat(transform.accepts(value)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> transform.apply(value))
        .withMessageContaining(transform.toString());
  }

  @Test
  void quartilesAreThoseOfR() {
    // R: quantile(c(7, 1, 4, 2))
    Quartiles five = Quartiles.of(Sample.of(7.0, 1, 4, 2).values().orElseThrow());
    assertThat(
            Stream.of(five.minimum(), five.lower(), five.median(), five.upper(), five.maximum())
                .map(BigDecimal::doubleValue))
        .containsExactly(1.0, 1.75, 3.0, 4.75, 7.0);
  }
}

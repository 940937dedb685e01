package dev.tailwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1.2345, 1.23",
    "-1.245, -1.24",
    "9.996, 10.0",
    "12345.6, 12346",
    "0.00012345, 0.000123",
    "0.000012345, 1.23e-5",
    "123456789, 123456789",
    "1234567890, 1.23e9",
    "9.999e20, 1.00e21",
    "Infinity, ∞",
    "-Infinity, -∞"
  })
  void threeSignificantDigitsAreNeverPaddedWithZeros(double value, String text) {
    assertThat(Digits.significant(value, 3)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "2.500, 2.5",
    "1e-7, 0.0000001",
    "1.5e-8, 1.5e-8",
    "1e20, 100000000000000000000",
    "1.25e21, 1.25e21"
  })
  void aGivenNumberKeepsEveryDigit(BigDecimal value, String text) {
    assertThat(Digits.given(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"27, 27", "11.35042, 11.35", "1e14, 100000000000000", "1e15, 1.000e15"})
  void wholeDegreesOfFreedomHaveNoDecimals(double value, String text) {
    assertThat(Digits.degreesOfFreedom(value)).isEqualTo(text);
  }

  @Test
  void aLevelIsAPercentage() {
    assertThat(Digits.percent(0.0027)).isEqualTo("0.27%");
  }

  @Test
  void onlyOneIsSingular() {
    assertThat(List.of(Digits.count(0, "row"), Digits.count(1, "row"), Digits.count(2, "row")))
        .containsExactly("0 rows", "1 row", "2 rows");
  }
}
